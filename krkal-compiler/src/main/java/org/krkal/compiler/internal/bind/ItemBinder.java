package org.krkal.compiler.internal.bind;

import java.util.List;
import java.util.Optional;
import org.krkal.compiler.internal.names.NameResolver;
import org.krkal.compiler.internal.spelling.Spelling;
import org.krkal.compiler.ir.Expr;
import org.krkal.compiler.ir.Intrinsic;
import org.krkal.compiler.ir.Local;
import org.krkal.compiler.model.Constant;
import org.krkal.compiler.model.Symbol;
import org.krkal.compiler.model.Type;
import org.krkal.lexer.diag.Code;
import org.krkal.lexer.diag.Diagnostic;
import org.krkal.lexer.diag.Span;
import org.krkal.lexer.internal.tree.ExprSyntax;
import org.krkal.lexer.internal.tree.NameSyntax;

/**
 * Binds the uses of locals, variables, names and {@code this}, where the kind of code allows them.
 */
final class ItemBinder {
  private final BodyContext context;

  ItemBinder(BodyContext context) {
    this.context = context;
  }

  /** A local, else a variable; any other name stands for itself. */
  Expr identifier(NameSyntax written) {
    Optional<Local> local = context.locals().use(written);
    if (local.isPresent()) {
      return new Expr.LocalVariable(local.get(), written.span());
    }
    return context
        .resolve(context.scope(), written)
        .map(
            symbol ->
                symbol instanceof Symbol.Variable variable
                    ? variable(variable, written)
                    : nameLiteral(symbol, written.span()))
        .orElseGet(() -> new Expr.Invalid(written.span()));
  }

  Expr nameOf(ExprSyntax.NameOf syntax) {
    return context
        .resolve(context.scope(), syntax.name())
        .map(symbol -> nameLiteral(symbol, syntax.span()))
        .orElseGet(() -> new Expr.Invalid(syntax.span()));
  }

  private static Expr nameLiteral(Symbol symbol, Span span) {
    return new Expr.Literal(new Constant.Name(symbol.name()), Type.Primitive.NAME, span);
  }

  private Expr variable(Symbol.Variable variable, NameSyntax written) {
    Span span = written.span();
    if (variable.isConstant()) {
      return context
          .lookups()
          .valueOf(variable, span, context.log())
          .<Expr>map(value -> new Expr.NamedConstant(variable, value, span))
          .orElseGet(() -> new Expr.Invalid(span));
    }
    if (variable.isStatic()) {
      return mayUseStatic(variable, span)
          ? new Expr.StaticVariable(variable, span)
          : new Expr.Invalid(span);
    }
    Expr self = implicitThis(variable, span);
    return isMemberOf(self, variable, written)
        ? new Expr.Field(self, variable, span)
        : new Expr.Invalid(span);
  }

  /** {@code object->written}, not called. */
  Expr field(Expr object, NameSyntax written, Span span) {
    if (Intrinsic.on(object.type())
            .anyMatch(method -> method.identifier().equals(written.toString()))
        && findItem(object, written).isEmpty()) {
      return context.refuse(
          Diagnostic.of(
                  Code.NOT_A_MEMBER,
                  written.span(),
                  "`" + written + "` is a system method, not a variable")
              .withFix("call it: `" + written + "()`", written.span(), written + "()"));
    }
    Optional<Diagnostic> foreign =
        object.type() instanceof Type.ArrayType
            ? new ForeignMethods(context, object.type(), written).asVariable()
            : Optional.empty();
    if (foreign.isPresent()) {
      return context.refuse(foreign.get());
    }
    Optional<Symbol> item = resolveItem(object, written);
    if (item.isEmpty()) {
      return new Expr.Invalid(span);
    }
    if (!(item.get() instanceof Symbol.Variable variable)) {
      Diagnostic report =
          Diagnostic.of(
              Code.NOT_A_MEMBER,
              written.span(),
              "`"
                  + item.get().name()
                  + "` is "
                  + NameResolver.withArticle(item.get().description())
                  + ", not a variable");
      return context.refuse(
          item.get() instanceof Symbol.Method
              ? report.withFix(
                  "to call it, write `" + written + "()`", written.span(), written + "()")
              : report);
    }
    return isMemberOf(object, variable, written)
        ? new Expr.Field(object, variable, span)
        : new Expr.Invalid(span);
  }

  /** What a name after {@code object->} means, if anything. Reports nothing. */
  Optional<Symbol> findItem(Expr object, NameSyntax written) {
    return object.type() instanceof Type.ObjectType type
        ? context.names().find(context.inside(type.className()), written)
        : Optional.empty();
  }

  /** What a name after {@code object->} means; it must not be static. */
  Optional<Symbol> resolveItem(Expr object, NameSyntax written) {
    if (!(object.type() instanceof Type.ObjectType type)) {
      if (!Converter.isInvalid(object)) {
        context.log().report(noSuchSystemMethod(object.type(), written));
      }
      return Optional.empty();
    }
    Optional<Symbol> item = context.resolve(context.inside(type.className()), written);
    if (item.isPresent() && isStatic(item.get())) {
      context
          .log()
          .report(
              Diagnostic.of(
                      Code.NOT_A_MEMBER,
                      written.span(),
                      "`" + item.get().name() + "` is static, so it belongs to no object")
                  .withHelp("write `" + item.get().name() + "` without an object before it"));
      return Optional.empty();
    }
    return item;
  }

  private static boolean isStatic(Symbol symbol) {
    return (symbol instanceof Symbol.Variable variable && variable.isStatic())
        || (symbol instanceof Symbol.Method method && method.isStatic());
  }

  private static Diagnostic noSuchSystemMethod(Type type, NameSyntax written) {
    List<String> methods = Intrinsic.on(type).map(Intrinsic::identifier).distinct().toList();
    Code code =
        written.isSimple() && !methods.isEmpty() ? Code.UNDECLARED_NAME : Code.TYPE_MISMATCH;
    Diagnostic report =
        Diagnostic.of(code, written.span(), "`" + type + "` has no `" + written + "`");
    return Spelling.nearest(written.toString(), methods.stream())
        .map(meant -> report.withFix("did you mean `" + meant + "`?", written.span(), meant))
        .orElseGet(
            () ->
                methods.isEmpty()
                    ? report
                    : report.withHelp("its methods are " + String.join(", ", methods)));
  }

  /** Whether the class of {@code object} has this variable or direct method; if not, reports it. */
  boolean isMemberOf(Expr object, Symbol item, NameSyntax written) {
    return object.type() instanceof Type.ObjectType type && isMemberOf(type, item, written);
  }

  boolean isMemberOf(Type.ObjectType type, Symbol item, NameSyntax written) {
    if (context.lookups().hasItem(type.className(), item.name())) {
      return true;
    }
    if (!context.names().isLost(written)) {
      context
          .log()
          .report(
              Diagnostic.of(
                      Code.NOT_A_MEMBER,
                      written.span(),
                      "`"
                          + type.withConst(false)
                          + "` has no "
                          + item.description()
                          + " `"
                          + item.name()
                          + "`")
                  .withNote(item.span(), "the name is declared here"));
    }
    return false;
  }

  /** The object that a member written without one belongs to. */
  Expr implicitThis(Symbol item, Span span) {
    return context.kind().hasThis()
        ? self(span)
        : refuseUse("the " + item.description() + " `" + item.name() + "`", span);
  }

  Expr writtenThis(Span span) {
    if (context.kind() == CodeKind.STATIC_METHOD) {
      context.log().report(Code.STATIC_THIS, span, "`this` is always null in a static method");
      return new Expr.Literal(
          new Constant.Null(), new Type.ObjectType(context.scope().context(), false), span);
    }
    return context.kind().hasThis() ? self(span) : refuseUse("`this`", span);
  }

  Expr sender(Span span) {
    return context.kind().hasThis() || context.kind() == CodeKind.STATIC_METHOD
        ? new Expr.Sender(span)
        : refuseUse("`sender`", span);
  }

  private Expr self(Span span) {
    return new Expr.This(
        new Type.ObjectType(context.scope().context(), context.kind() == CodeKind.CONST_METHOD),
        span);
  }

  /** Whether this kind of code may use a static variable or method; if not, reports it. */
  boolean mayUseStatic(Symbol item, Span span) {
    boolean allowed =
        context.kind() != CodeKind.STATIC_INITIALIZER && context.kind() != CodeKind.CONSTANT;
    if (!allowed) {
      refuseUse("the " + item.description() + " `" + item.name() + "`", span);
    }
    return allowed;
  }

  private Expr refuseUse(String what, Span span) {
    return context.refuse(
        switch (context.kind()) {
          case CONSTANT -> Diagnostic.of(Code.BAD_CONSTANT, span, "a constant cannot use " + what);
          case MEMBER_INITIALIZER ->
              Diagnostic.of(Code.BAD_INITIALIZER, span, "an initialiser cannot use " + what)
                  .withHelp("set the variable in `@Constructor`");
          case STATIC_INITIALIZER ->
              Diagnostic.of(Code.BAD_INITIALIZER, span, "a static initialiser cannot use " + what)
                  .withHelp("set the variable in `@Main`");
          case STATIC_METHOD, METHOD, CONST_METHOD ->
              Diagnostic.of(
                      Code.NO_INSTANCE,
                      span,
                      what + " needs an object, and a static method has none")
                  .withHelp(
                      "name an object, as in `someone->"
                          + span.text()
                          + "`, or make one of the two agree on `static`");
        });
  }

  Expr assigned(ExprSyntax.Assigned syntax) {
    Optional<Local> local = context.locals().use(syntax.parameter());
    if (local.filter(context.locals()::isSafeParameter).isEmpty()) {
      return context.refuse(
          Code.BAD_ASSIGNED,
          syntax.span(),
          "`assigned` takes a parameter of the safe method that it is in");
    }
    return new Expr.Assigned(local.get(), syntax.span());
  }
}
