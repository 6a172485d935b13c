package org.krkal.compiler.internal.bind;

import com.google.common.collect.ImmutableList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.krkal.compiler.internal.names.Scope;
import org.krkal.compiler.ir.Expr;
import org.krkal.compiler.ir.Invocation;
import org.krkal.compiler.ir.Local;
import org.krkal.compiler.model.Symbol;
import org.krkal.compiler.model.Type;
import org.krkal.lexer.diag.Code;
import org.krkal.lexer.diag.Diagnostic;
import org.krkal.lexer.diag.Span;
import org.krkal.lexer.internal.tree.ExprSyntax;
import org.krkal.lexer.internal.tree.NameSyntax;

/** Binds the argument of {@code Sort(key)} as the call that gives one element's key. */
final class SortKeyBinder {
  private final ExpressionBinder expressions;
  private final BodyContext context;
  private final Expr element;
  private final Span span;

  private SortKeyBinder(ExpressionBinder expressions, Type elementType, Span span) {
    this.expressions = expressions;
    this.context = expressions.context();
    this.span = span;
    this.element =
        new Expr.LocalVariable(new Local("element", elementType, Local.Role.CONSTANT, span), span);
  }

  /** The arguments of {@code SORT_BY_KEY}: a local for the element, and its key. */
  static ImmutableList<Expr> bind(ExpressionBinder expressions, Type elementType, ExprSyntax key) {
    SortKeyBinder binder = new SortKeyBinder(expressions, elementType, key.span());
    return ImmutableList.of(binder.element, binder.key(key));
  }

  private Expr key(ExprSyntax key) {
    if (key instanceof ExprSyntax.Parenthesized parenthesized) {
      return key(parenthesized.inner());
    }
    if (key instanceof ExprSyntax.NameOf nameOf) {
      return named(nameOf.name());
    }
    if (key instanceof ExprSyntax.Identifier identifier && !holdsName(identifier.name())) {
      return named(identifier.name());
    }
    return computed(key);
  }

  private boolean holdsName(NameSyntax written) {
    return context.locals().find(written).isPresent()
        || (context.names().find(context.scope(), written).orElse(null)
                instanceof Symbol.Variable variable
            && variable.type().isName());
  }

  private Expr named(NameSyntax written) {
    Optional<Symbol> symbol = context.resolve(scopeOf(written), written);
    if (symbol.isEmpty()) {
      return new Expr.Invalid(span);
    }
    if (!(symbol.get() instanceof Symbol.Method method)) {
      return refuse("`" + symbol.get().name() + "` is no method, so it cannot be a key");
    }
    if (method.result() == Type.Primitive.VOID) {
      return refuse("`" + method.name() + "` gives no value, so it cannot be a key");
    }
    Optional<Lookups.FirstParameter> parameter = parameterForElement(method);
    if (parameter.isPresent()) {
      return passingElement(method, parameter.get(), written);
    }
    return !method.isStatic() && element.type() instanceof Type.ObjectType
        ? new CallBinder(expressions).invoke(callOf(written), element, method, written, true)
        : refuse("`" + method.name() + "` cannot be given `" + element.type() + "` elements here");
  }

  /** A method that can be given the element comes first, and then an item of the element. */
  private Scope scopeOf(NameSyntax written) {
    boolean takesElement =
        context.names().find(context.scope(), written).orElse(null) instanceof Symbol.Method method
            && parameterForElement(method).isPresent();
    return !takesElement
            && element.type() instanceof Type.ObjectType type
            && expressions.items().findItem(element, written).isPresent()
        ? context.inside(type.className())
        : context.scope();
  }

  private Optional<Lookups.FirstParameter> parameterForElement(Symbol.Method method) {
    Lookups lookups = context.lookups();
    if (!method.isStatic() && !lookups.hasItem(context.scope().context(), method.name())) {
      return Optional.empty();
    }
    return lookups.firstParameters(method.name()).stream()
        .filter(parameter -> lookups.conversion(element.type(), parameter.type()).isAllowed())
        .findFirst();
  }

  private Expr passingElement(
      Symbol.Method method, Lookups.FirstParameter parameter, NameSyntax written) {
    ItemBinder items = expressions.items();
    Expr self = method.isStatic() ? null : items.implicitThis(method, span);
    if (self == null ? !items.mayUseStatic(method, span) : Converter.isInvalid(self)) {
      return new Expr.Invalid(span);
    }
    new CallBinder(expressions).requireCallableOn(self, method, written);
    Expr argument = expressions.converter().convert(element, parameter.type());
    if (!method.isDirect()) {
      Invocation.Selector name = new Invocation.Fixed(parameter.name().orElseThrow());
      return safeCall(
          self,
          new Invocation.Fixed(method.name()),
          ImmutableList.of(new Invocation.Argument(name, argument, false)),
          method.result());
    }
    DirectCallBinder directCalls = new DirectCallBinder(expressions);
    return directCalls
        .bodyOf(method, written)
        .map(body -> directCalls.direct(callOf(written), self, body, List.of(argument)))
        .orElseGet(() -> new Expr.Invalid(span));
  }

  /** Nothing tells what a method in a name value gives, and a double can hold any number. */
  private Expr computed(ExprSyntax key) {
    Expr name = expressions.bind(key, Type.Primitive.NAME);
    if (Converter.isInvalid(name)) {
      return name;
    }
    if (!name.type().isName()) {
      return refuse("a key must be a method, and this is `" + name.type() + "`");
    }
    if (!(element.type() instanceof Type.ObjectType type) || type.isConst()) {
      return refuse(
          "a method in a name value cannot be called on `" + element.type() + "` elements");
    }
    return safeCall(
        element, new Invocation.Computed(name), ImmutableList.of(), Type.Primitive.DOUBLE);
  }

  private Expr safeCall(
      @Nullable Expr receiver,
      Invocation.Selector method,
      ImmutableList<Invocation.Argument> arguments,
      Type result) {
    Invocation.Target target =
        receiver == null ? Invocation.Target.STATIC : Invocation.Target.OBJECT;
    return new Expr.SafeCall(new Invocation(target, receiver, method, arguments), result, span);
  }

  private ExprSyntax.Call callOf(NameSyntax written) {
    return new ExprSyntax.Call(
        new ExprSyntax.Identifier(written, span), ImmutableList.of(), null, span);
  }

  private Expr refuse(String message) {
    return context.refuse(
        Diagnostic.of(Code.TYPE_MISMATCH, span, message)
            .withHelp(
                "name, without parentheses, a method of the elements, or a static method or one of"
                    + " `this` whose first parameter takes an element"));
  }
}
