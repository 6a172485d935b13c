package org.krkal.compiler.internal.declare;

import com.google.common.collect.ImmutableList;
import org.krkal.compiler.internal.names.NameResolver;
import org.krkal.compiler.internal.names.Scope;
import org.krkal.compiler.model.NameKind;
import org.krkal.compiler.model.SourceUnit;
import org.krkal.compiler.model.Symbol;
import org.krkal.compiler.model.Type;
import org.krkal.lexer.diag.Code;
import org.krkal.lexer.diag.DiagnosticLog;
import org.krkal.lexer.diag.Span;
import org.krkal.lexer.internal.tree.NameSyntax;
import org.krkal.lexer.internal.tree.TypeSyntax;
import org.krkal.lexer.token.Modifier;

/** Turns written types into types. A type with a mistake is reported and becomes the error type. */
public final class TypeResolver implements TypeSyntax.Base.Visitor<Type> {
  private static final ImmutableList<Modifier> LEVELS =
      ImmutableList.of(Modifier.CONST1, Modifier.CONST2, Modifier.CONST3);

  private final NameResolver names;
  private final SourceUnit unit;
  private final DiagnosticLog log;

  /** A resolver for the types that {@code unit} writes. */
  public TypeResolver(NameResolver names, SourceUnit unit, DiagnosticLog log) {
    this.names = names;
    this.unit = unit;
    this.log = log;
  }

  /** The type of a variable or parameter. */
  public Type valueType(TypeSyntax syntax) {
    Type type = resultType(syntax);
    return type == Type.Primitive.VOID
        ? refuse(Code.VOID_VALUE, syntax.span(), "only a method's result can be `void`")
        : type;
  }

  /** The type of a method's result, which may be void. */
  public Type resultType(TypeSyntax syntax) {
    Type type = syntax.base().accept(this);
    int dimensions = syntax.dimensions() + (syntax.base() == TypeSyntax.Keyword.STRING ? 1 : 0);
    if (type == Type.Primitive.ERROR) {
      return type;
    }
    if (type == Type.Primitive.VOID && dimensions > 0) {
      return refuse(Code.VOID_VALUE, syntax.span(), "an array cannot hold `void`");
    }
    if (dimensions > Type.ArrayType.MOST_DIMENSIONS) {
      return refuse(
          Code.LIMIT_EXCEEDED,
          syntax.span(),
          "an array has at most " + Type.ArrayType.MOST_DIMENSIONS + " dimensions");
    }
    checkConstness(syntax, type, dimensions);
    type = type.withConst(syntax.has(Modifier.CONSTO));
    for (int level = 0; level < dimensions; level++) {
      type = new Type.ArrayType(type, level < LEVELS.size() && syntax.has(LEVELS.get(level)));
    }
    return type;
  }

  private void checkConstness(TypeSyntax syntax, Type base, int dimensions) {
    for (TypeSyntax.WrittenModifier written : syntax.modifiers()) {
      int level = LEVELS.indexOf(written.modifier()) + 1;
      if (level > dimensions) {
        log.report(
            Code.BAD_MODIFIER,
            written.span(),
            "`const"
                + level
                + "` needs an array"
                + (level > 1 ? " of at least " + level + " dimensions" : ""));
      } else if (written.modifier() == Modifier.CONSTO && !(base instanceof Type.ObjectType)) {
        log.report(
            Code.BAD_MODIFIER, written.span(), "`consto` needs an object, or an array of them");
      }
    }
  }

  @Override
  public Type visitNamed(TypeSyntax.Named named) {
    return names
        .resolve(Scope.global(unit), named.name(), log)
        .map(symbol -> typeNamed(symbol, named.name()))
        .orElse(Type.Primitive.ERROR);
  }

  @Override
  public Type visitKeyword(TypeSyntax.Keyword keyword) {
    return switch (keyword) {
      case INT -> Type.Primitive.INT;
      case CHAR, STRING -> Type.Primitive.CHAR;
      case DOUBLE -> Type.Primitive.DOUBLE;
      case NAME -> Type.Primitive.NAME;
      case OBJECT -> Type.object();
      case VOID -> Type.Primitive.VOID;
    };
  }

  private Type typeNamed(Symbol symbol, NameSyntax written) {
    if (symbol instanceof Symbol.Enumeration enumeration) {
      return enumeration.type();
    }
    if (symbol.kind() == NameKind.CLASS) {
      return new Type.ObjectType(symbol.name(), false);
    }
    if (!names.isLost(written)) {
      log.report(names.wrongKind(written, symbol, "a class or an enum"));
    }
    return Type.Primitive.ERROR;
  }

  private Type refuse(Code code, Span span, String message) {
    log.report(code, span, message);
    return Type.Primitive.ERROR;
  }
}
