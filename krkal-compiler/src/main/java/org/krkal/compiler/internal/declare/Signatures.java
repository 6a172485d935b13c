package org.krkal.compiler.internal.declare;

import com.google.common.collect.ImmutableMap;
import java.util.Optional;
import java.util.Set;
import org.krkal.compiler.internal.names.Scope;
import org.krkal.compiler.model.Combiner;
import org.krkal.compiler.model.KsidName;
import org.krkal.compiler.model.NameKind;
import org.krkal.compiler.model.Parameter;
import org.krkal.compiler.model.SourceUnit;
import org.krkal.compiler.model.Symbol;
import org.krkal.compiler.model.Type;
import org.krkal.compiler.model.Visibility;
import org.krkal.lexer.diag.Code;
import org.krkal.lexer.diag.Diagnostic;
import org.krkal.lexer.diag.DiagnosticLog;
import org.krkal.lexer.diag.Span;
import org.krkal.lexer.internal.tree.Declarator;
import org.krkal.lexer.internal.tree.MemberSyntax;
import org.krkal.lexer.internal.tree.NameSyntax;
import org.krkal.lexer.internal.tree.TypeSyntax;
import org.krkal.lexer.token.Modifier;

/** Makes the symbols and parameters that written types and modifiers describe. */
final class Signatures {
  private static final ImmutableMap<Modifier, Combiner> COMBINERS =
      ImmutableMap.of(
          Modifier.RETADD,
          Combiner.ADD,
          Modifier.RETOR,
          Combiner.OR,
          Modifier.RETAND,
          Combiner.AND);

  private final SymbolTable table;
  private final SourceUnit unit;
  private final DiagnosticLog log;
  private final TypeResolver types;

  Signatures(SymbolTable table, SourceUnit unit, DiagnosticLog log) {
    this.table = table;
    this.unit = unit;
    this.log = log;
    this.types = new TypeResolver(table.resolver(), unit, log);
  }

  Symbol.Variable variable(KsidName name, TypeSyntax syntax, Span span) {
    Set<Modifier> modifiers = ModifierSite.VARIABLE.check(syntax, log);
    boolean isConstant = modifiers.contains(Modifier.CONSTV);
    Type type = types.valueType(syntax);
    if (isConstant && hasOpenLevel(type)) {
      log.report(
          Diagnostic.of(
                  Code.BAD_CONSTANT, syntax.span(), "every level of a constant array must be const")
              .withHelp("its type is `" + type.withConstThroughout(true) + "`"));
    }
    return new Symbol.Variable(
        name, type, isConstant || modifiers.contains(Modifier.STATIC), isConstant, span);
  }

  private static boolean hasOpenLevel(Type type) {
    return type instanceof Type.ArrayType array
        && (!array.isConst() || hasOpenLevel(array.element()));
  }

  Symbol.Method method(KsidName name, TypeSyntax syntax, Span span) {
    Set<Modifier> modifiers = ModifierSite.ofMethod(syntax).check(syntax, log);
    Type result = types.resultType(syntax);
    boolean isDirect = modifiers.contains(Modifier.DIRECT);
    Combiner combiner = combiner(modifiers, result, syntax);
    if (combiner == Combiner.NONE && !isDirect && isFlags(result, syntax)) {
      combiner = Combiner.OR;
    }
    return new Symbol.Method(
        name,
        result,
        modifiers.contains(Modifier.STATIC),
        isDirect,
        modifiers.contains(Modifier.CONSTM),
        combiner,
        span);
  }

  private boolean isFlags(Type type, TypeSyntax syntax) {
    return type instanceof Type.EnumType
        && syntax.base() instanceof TypeSyntax.Named named
        && table.resolver().find(Scope.global(unit), named.name()).orElse(null)
            instanceof Symbol.Enumeration enumeration
        && enumeration.flavour() == Symbol.Flavour.FLAGS;
  }

  /** A parameter of {@code method}. That of a safe method also declares its name. */
  Parameter parameter(Symbol.Method method, KsidName owner, MemberSyntax.Parameter syntax) {
    ModifierSite site =
        method.isDirect() ? ModifierSite.DIRECT_PARAMETER : ModifierSite.SAFE_PARAMETER;
    Set<Modifier> modifiers = site.check(syntax.type(), log);
    Type type = types.valueType(syntax.type());
    Combiner combiner = combiner(modifiers, type, syntax.type());
    NameSyntax written = syntax.declarator().name();
    Optional<KsidName> name = Optional.empty();
    if (method.isDirect()) {
      checkDirectParameter(syntax.declarator());
    } else {
      name =
          table
              .enterPlain(Scope.inside(unit, method.name()), written, NameKind.PARAM)
              .map(Symbol::name);
      name.ifPresent(
          declared ->
              table.noteAttributes(
                  new Declarations.Attributed(
                      declared, unit, owner, syntax.declarator().attributes(), false)));
    }
    boolean isRet = modifiers.contains(Modifier.RET) || combiner != Combiner.NONE;
    return new Parameter(written.last(), name, type, isRet, combiner, written.span());
  }

  private void checkDirectParameter(Declarator declarator) {
    if (!declarator.name().isSimple()) {
      log.report(
          Code.SYNTAX,
          declarator.name().span(),
          "a direct method's parameter is one plain identifier");
    }
    if (!declarator.attributes().isEmpty()) {
      log.report(
          Code.UNKNOWN_ATTRIBUTE,
          declarator.attributes().get(0).name().span(),
          "a direct method's parameter takes no attributes");
    }
  }

  private Combiner combiner(Set<Modifier> modifiers, Type type, TypeSyntax syntax) {
    for (Modifier modifier : modifiers) {
      Combiner combiner = COMBINERS.get(modifier);
      if (combiner == null) {
        continue;
      }
      if (type.isInteger() || type == Type.Primitive.ERROR) {
        return combiner;
      }
      log.report(
          Code.BAD_MODIFIER,
          syntax.span(),
          "`" + modifier.keyword() + "` combines integers, not `" + type + "`");
    }
    return Combiner.NONE;
  }

  static Visibility visibility(TypeSyntax syntax) {
    if (syntax.has(Modifier.PUBLIC)) {
      return Visibility.PUBLIC;
    }
    if (syntax.has(Modifier.PROTECTED)) {
      return Visibility.PROTECTED;
    }
    return syntax.has(Modifier.PRIVATE) ? Visibility.PRIVATE : Visibility.UNSPECIFIED;
  }
}
