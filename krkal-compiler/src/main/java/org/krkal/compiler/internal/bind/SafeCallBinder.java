package org.krkal.compiler.internal.bind;

import com.google.common.collect.ImmutableList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.krkal.compiler.internal.names.Scope;
import org.krkal.compiler.ir.Expr;
import org.krkal.compiler.ir.Invocation;
import org.krkal.compiler.model.KnownNames;
import org.krkal.compiler.model.KsidName;
import org.krkal.compiler.model.NameKind;
import org.krkal.compiler.model.Symbol;
import org.krkal.compiler.model.Type;
import org.krkal.lexer.diag.Code;
import org.krkal.lexer.diag.Span;
import org.krkal.lexer.internal.tree.ExprSyntax;
import org.krkal.lexer.token.MessageKind;

/** Binds safe calls, {@code new} and messages, in which the caller names every argument. */
final class SafeCallBinder {
  private final ExpressionBinder expressions;
  private final BodyContext context;

  SafeCallBinder(ExpressionBinder expressions) {
    this.expressions = expressions;
    this.context = expressions.context();
  }

  /** A call of a method that is named in the source; {@code receiver} is null if it is static. */
  Expr named(
      ExprSyntax.Call call, @Nullable Expr receiver, Symbol.Method method, boolean usesResult) {
    Invocation invocation =
        new Invocation(
            targetOf(receiver),
            receiver,
            new Invocation.Fixed(method.name()),
            arguments(
                call.arguments(),
                context.inside(method.name()),
                call.delivery(),
                Optional.empty()));
    return finish(
        invocation,
        usesResult ? method.result() : Type.Primitive.VOID,
        call.delivery(),
        call.span());
  }

  /** {@code receiver->(selector)(...)}; {@code receiver} is null for {@code static->}. */
  Expr throughName(
      ExprSyntax.Call call, @Nullable Expr receiver, ExprSyntax selector, Type result) {
    if (receiver != null && receiver.type() instanceof Type.ObjectType type && type.isConst()) {
      context
          .log()
          .report(
              Code.CONST_VIOLATION,
              selector.span(),
              "a method in a name value may not be `constm`, so it cannot be called on a `consto`"
                  + " object");
    }
    Expr object =
        receiver == null || receiver.type() instanceof Type.ObjectType
            ? receiver
            : expressions.converter().convert(receiver, Type.object());
    Invocation invocation =
        new Invocation(
            targetOf(receiver),
            object,
            computed(selector),
            arguments(call.arguments(), context.scope(), call.delivery(), Optional.empty()));
    return finish(invocation, result, call.delivery(), call.span());
  }

  Expr creation(ExprSyntax.New syntax) {
    Optional<Invocation.Selector> selector =
        syntax.selector() instanceof ExprSyntax.Identifier written
            ? context
                .names()
                .resolve(
                    Scope.global(context.scope().unit()),
                    written.name(),
                    NameKind.CLASS,
                    context.log())
                .map(symbol -> new Invocation.Fixed(symbol.name()))
            : Optional.of(computed(syntax.selector()));
    if (selector.isEmpty()) {
      return abandon(syntax.arguments(), syntax.span());
    }
    Type type =
        selector.get() instanceof Invocation.Fixed fixed
            ? new Type.ObjectType(fixed.name(), false)
            : Type.object();
    Invocation invocation =
        new Invocation(
            Invocation.Target.NEW,
            null,
            selector.get(),
            arguments(
                syntax.arguments(),
                context.inside(KnownNames.CONSTRUCTOR),
                syntax.delivery(),
                type.namedBase()));
    return finish(invocation, type, syntax.delivery(), syntax.span());
  }

  /** Reports the mistakes in the arguments of a call that is itself wrong. */
  Expr abandon(List<ExprSyntax.Argument> arguments, Span span) {
    for (ExprSyntax.Argument argument : arguments) {
      expressions.bindForErrors(
          argument.value() instanceof ExprSyntax.Assignment named
              ? named.value()
              : argument.value());
    }
    return new Expr.Invalid(span);
  }

  private static Invocation.Target targetOf(@Nullable Expr receiver) {
    return receiver == null ? Invocation.Target.STATIC : Invocation.Target.OBJECT;
  }

  private Invocation.Selector computed(ExprSyntax name) {
    return new Invocation.Computed(expressions.bindAs(name, Type.Primitive.NAME));
  }

  private Expr finish(
      Invocation invocation, Type result, ExprSyntax.@Nullable Delivery delivery, Span span) {
    if (delivery == null) {
      return new Expr.SafeCall(invocation, result, span);
    }
    Type operandType =
        delivery.kind() == MessageKind.TIMED ? Type.Primitive.INT : Type.object().withConst(true);
    Expr operand =
        delivery.operand() == null ? null : expressions.bindAs(delivery.operand(), operandType);
    return new Expr.Send(invocation, delivery.kind(), operand, span);
  }

  private ImmutableList<Invocation.Argument> arguments(
      List<ExprSyntax.Argument> arguments,
      Scope scope,
      ExprSyntax.@Nullable Delivery delivery,
      Optional<KsidName> newClass) {
    Map<Integer, ExprSyntax> unnamed = new TreeMap<>();
    ImmutableList.Builder<Invocation.Argument> bound = ImmutableList.builder();
    for (int i = 0; i < arguments.size(); i++) {
      ExprSyntax.Argument argument = arguments.get(i);
      if (argument.isRet() && delivery != null) {
        context
            .log()
            .report(
                Code.BAD_MESSAGE,
                argument.value().span(),
                "a message cannot give back a `ret` argument");
      }
      if (argument.value() instanceof ExprSyntax.Assignment named
          && named.operator() == null
          && isParameter(named.target())) {
        Expr value = value(named.value(), argument.isRet());
        parameter(named.target(), scope)
            .ifPresent(
                parameter ->
                    bound.add(new Invocation.Argument(parameter, value, argument.isRet())));
      } else {
        unnamed.put(i, argument.value());
      }
    }
    if (!unnamed.isEmpty()) {
      context
          .log()
          .report(
              PositionalArguments.report(
                  expressions, unnamed, arguments.size(), scope.context(), newClass));
    }
    return bound.build();
  }

  private static boolean isParameter(ExprSyntax target) {
    return target instanceof ExprSyntax.Identifier || target instanceof ExprSyntax.Parenthesized;
  }

  private Optional<Invocation.Selector> parameter(ExprSyntax target, Scope scope) {
    if (target instanceof ExprSyntax.Identifier written) {
      return context
          .names()
          .resolve(scope, written.name(), NameKind.PARAM, context.log())
          .map(symbol -> new Invocation.Fixed(symbol.name()));
    }
    return Optional.of(computed(target));
  }

  private Expr value(ExprSyntax syntax, boolean isRet) {
    if (isRet) {
      return new StoreBinder(expressions)
          .place(syntax)
          .<Expr>map(place -> place)
          .orElseGet(() -> new Expr.Invalid(syntax.span()));
    }
    Expr value = expressions.bind(syntax);
    return value.type() == Type.Primitive.VOID
        ? context.refuse(
            Code.VOID_VALUE, syntax.span(), "this gives no value, so it cannot be an argument")
        : value;
  }
}
