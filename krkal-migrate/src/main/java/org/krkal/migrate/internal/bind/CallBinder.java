package org.krkal.migrate.internal.bind;

import java.util.List;
import java.util.Optional;
import org.krkal.lexer.diag.Code;
import org.krkal.migrate.internal.model.Mistakes;
import org.krkal.migrate.internal.model.NamingSite;
import org.krkal.migrate.internal.model.Symbol;
import org.krkal.migrate.internal.model.Type;
import org.krkal.migrate.internal.tree.Expr;
import org.krkal.migrate.internal.tree.NameKind;
import org.krkal.migrate.internal.tree.NameSyntax;

/** Works out what a call calls, and which parameters its arguments go to. */
final class CallBinder {
  private final Scope scope;
  private final Bindings bindings;
  private final ExpressionBinder expressions;

  CallBinder(Scope scope, ExpressionBinder expressions) {
    this.scope = scope;
    this.bindings = scope.bindings();
    this.expressions = expressions;
  }

  Type bind(Expr.Call call) {
    call.operands().forEach(expressions::bind);
    if (call.receiver().map(bindings::typeOf).orElse(null) instanceof Type.KernelArray array) {
      return onArray(call, array);
    }
    Optional<Symbol> callee = callee(call);
    if (callee.isEmpty()) {
      scope.reportUndeclared(call.callee());
      return Type.Basic.UNKNOWN;
    }
    bindings.noteSymbol(call.callee(), callee.get());
    return callee.get() instanceof Symbol.Method method
        ? positional(call, method)
        : safe(call, callee.get());
  }

  /** Only a safe call can be a message or have labels, which settles a name that is both kinds. */
  private Optional<Symbol> callee(Expr.Call call) {
    NameSyntax written = call.callee();
    boolean looksSafe =
        call.delivery().isPresent()
            || call.arguments().stream().anyMatch(argument -> argument.label().isPresent());
    boolean looksDirect = !looksSafe && !call.arguments().isEmpty();
    return Optional.<Symbol>empty()
        .or(() -> scope.members().service(written))
        .or(() -> scope.value(written).filter(CallBinder::holdsName).filter(v -> !looksDirect))
        .or(() -> looksSafe ? Optional.empty() : scope.members().ownDirectMethod(written))
        .or(
            () ->
                scope.name(written).filter(name -> !looksDirect && name.kind() == NameKind.METHOD))
        .or(() -> looksSafe ? scope.name(written) : Optional.empty())
        .or(() -> scope.members().anyDirectMethod(written))
        .or(() -> scope.name(written))
        .or(() -> scope.members().methodOfAncestor(written));
  }

  private static boolean holdsName(Symbol symbol) {
    return symbol instanceof Symbol.Variable variable && variable.type() == Type.Basic.NAME;
  }

  private Type onArray(Expr.Call call, Type.KernelArray array) {
    String method = call.callee().toString();
    if (method.equals("GetCount") && call.arguments().isEmpty()) {
      return Type.Basic.INT;
    }
    if (method.equals("SetCount") && call.arguments().size() == 1) {
      return Type.Basic.VOID;
    }
    return expressions.refuse(
        Code.NOT_A_MEMBER,
        call.callee().span(),
        "`" + array + "` has only `GetCount()` and `SetCount(count)`");
  }

  private Type positional(Expr.Call call, Symbol.Method method) {
    List<Symbol.Parameter> parameters = method.parameters();
    long required = parameters.stream().filter(taker -> taker.syntax().value().isEmpty()).count();
    int count = call.arguments().size();
    if (call.delivery().isPresent()) {
      return expressions.refuse(
          Code.BAD_MESSAGE, call.span(), "only a safe method can be sent as a message");
    }
    if (count < required || count > parameters.size()) {
      String wanted = required + (required < parameters.size() ? " to " + parameters.size() : "");
      return expressions.refuse(
          Code.ARGUMENT_COUNT,
          call.span(),
          "`" + method.name() + "` takes " + wanted + " arguments, not " + count);
    }
    for (int i = 0; i < count; i++) {
      Expr.Argument argument = call.arguments().get(i);
      if (argument.label().isPresent()) {
        return expressions.refuse(
            Code.SYNTAX,
            argument.label().get().span(),
            "`" + method.name() + "` takes its arguments by position");
      }
      bindings.noteArgument(parameters.get(i), argument.value());
    }
    return method.result().type();
  }

  private Type safe(Expr.Call call, Symbol callee) {
    for (Expr.Argument argument : call.arguments()) {
      if (argument.label().isEmpty()) {
        return expressions.refuse(
            Code.SYNTAX,
            argument.value().span(),
            "an argument of a safe call is written `parameter: value`");
      }
      label(argument.label().get(), callee)
          .ifPresent(label -> noteFlows(callee, label, argument.value()));
    }
    if (!(callee instanceof Symbol.Name method)) {
      return call.delivery().isPresent() ? Type.Basic.VOID : Type.Basic.UNKNOWN;
    }
    Mistakes.wrongKind(method, NameKind.METHOD, call.callee()).ifPresent(scope.log()::report);
    return call.delivery().isPresent()
        ? Type.Basic.VOID
        : scope.program().signatureOf(method).result();
  }

  /** A parameter's name wins over a variable that would hide it as a value. */
  private Optional<Symbol> label(NameSyntax written, Symbol callee) {
    List<NameSyntax.Part> parts = NamingSite.expand(written, callee.name());
    Optional<Symbol.Name> name = scope.name(written, parts);
    Optional<Symbol> label =
        Optional.<Symbol>empty()
            .or(() -> name.filter(found -> found.kind() == NameKind.PARAM))
            .or(() -> scope.variable(written).filter(CallBinder::holdsName))
            .or(() -> name)
            .or(() -> ofGeneralMethod(written, callee));
    if (label.isEmpty()) {
      scope.reportUndeclared(written);
    } else if (label.get() instanceof Symbol.Name found) {
      Mistakes.wrongKind(found, NameKind.PARAM, written).ifPresent(scope.log()::report);
    }
    return label.map(symbol -> bindings.noteSymbol(written, symbol));
  }

  /** {@code ::v} may be declared only by the more general method whose bodies answer the call. */
  private Optional<Symbol.Name> ofGeneralMethod(NameSyntax written, Symbol callee) {
    if (!(callee instanceof Symbol.Name method)) {
      return Optional.empty();
    }
    return scope.program().hierarchy().ancestors(method).stream()
        .flatMap(
            general -> scope.name(written, NamingSite.expand(written, general.name())).stream())
        .findFirst();
  }

  private void noteFlows(Symbol callee, Symbol label, Expr value) {
    for (Symbol.Parameter taker : scope.program().takersOf(callee, label)) {
      bindings.noteArgument(taker, value);
    }
  }
}
