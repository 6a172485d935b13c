package org.krkal.compiler.internal.bind;

import static java.util.Comparator.comparingInt;
import static java.util.Objects.requireNonNull;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.krkal.compiler.ir.Expr;
import org.krkal.compiler.ir.Intrinsic;
import org.krkal.compiler.model.NameKind;
import org.krkal.compiler.model.Symbol;
import org.krkal.compiler.model.Type;
import org.krkal.lexer.diag.Code;
import org.krkal.lexer.diag.Diagnostic;
import org.krkal.lexer.diag.Span;
import org.krkal.lexer.internal.tree.ExprSyntax;
import org.krkal.lexer.internal.tree.NameSyntax;

/** Works out what a call calls: a system method, a direct method or a safe one. */
final class CallBinder {
  private static final String KILL = "Kill";

  private final ExpressionBinder expressions;
  private final BodyContext context;
  private final ItemBinder items;
  private final SafeCallBinder safeCalls;
  private final DirectCallBinder directCalls;

  CallBinder(ExpressionBinder expressions) {
    this.expressions = expressions;
    this.context = expressions.context();
    this.items = expressions.items();
    this.safeCalls = new SafeCallBinder(expressions);
    this.directCalls = new DirectCallBinder(expressions);
  }

  /** Binds a call; {@code hint} is its type if it goes through a name value. */
  Expr bind(ExprSyntax.Call call, Type hint, boolean usesResult) {
    Optional<Diagnostic> foreign = foreignAdvice(call);
    if (foreign.isPresent()) {
      return abandon(call, foreign.get());
    }
    if (new Misreadings(context).explainCall(call)) {
      return abandon(call);
    }
    if (call.callee() instanceof ExprSyntax.Identifier callee) {
      return withoutReceiver(call, callee.name(), usesResult);
    }
    if (!(call.callee() instanceof ExprSyntax.Access access)) {
      return abandon(call, notCallable(call.callee().span()));
    }
    Expr receiver =
        access.receiver() == null ? null : expressions.bind(access.receiver(), Type.object());
    if (access.selector() instanceof ExprSyntax.Identifier selector) {
      return receiver == null
          ? withoutReceiver(call, selector.name(), usesResult)
          : onReceiver(call, receiver, selector.name(), usesResult);
    }
    return safeCalls.throughName(call, receiver, access.selector(), hint);
  }

  /** The report for a call that starts with an undeclared name which another language has. */
  private Optional<Diagnostic> foreignAdvice(ExprSyntax.Call call) {
    ExprSyntax start =
        call.callee() instanceof ExprSyntax.Access access ? access.receiver() : call.callee();
    if (!(start instanceof ExprSyntax.Identifier word)
        || context.locals().find(word.name()).isPresent()
        || context.names().peek(context.scope(), word.name()).isPresent()
        || context.isOwnWord(word.name().parts().get(0).identifier())) {
      return Optional.empty();
    }
    return BaseCalls.advice(context, call)
        .or(
            () ->
                start.equals(call.callee())
                    ? new ForeignFunctions(context, call, word.name()).advice()
                    : Optional.empty());
  }

  private Expr withoutReceiver(ExprSyntax.Call call, NameSyntax written, boolean usesResult) {
    if (context.locals().find(written).isPresent()
        && context.names().find(context.scope(), written).isEmpty()) {
      return abandon(call, notCallable(written.span()));
    }
    Optional<Symbol.Method> method =
        context.resolve(context.scope(), written).flatMap(symbol -> asMethod(symbol, written));
    if (method.isEmpty()) {
      return abandon(call);
    }
    if (method.get().isStatic()) {
      return items.mayUseStatic(method.get(), written.span())
          ? invoke(call, null, method.get(), written, usesResult)
          : abandon(call);
    }
    Expr self = items.implicitThis(method.get(), written.span());
    return Converter.isInvalid(self)
        ? abandon(call)
        : invoke(call, self, method.get(), written, usesResult);
  }

  private Expr onReceiver(
      ExprSyntax.Call call, Expr receiver, NameSyntax written, boolean usesResult) {
    Optional<Expr> system =
        written.isSimple() ? systemCall(call, receiver, written) : Optional.empty();
    return system
        .or(() -> foreignMethod(call, receiver, written))
        .orElseGet(
            () ->
                items
                    .resolveItem(receiver, written)
                    .flatMap(symbol -> asMethod(symbol, written))
                    .map(method -> invoke(call, receiver, method, written, usesResult))
                    .orElseGet(() -> abandon(call)));
  }

  private Optional<Expr> foreignMethod(ExprSyntax.Call call, Expr receiver, NameSyntax written) {
    ExprSyntax before = requireNonNull(((ExprSyntax.Access) call.callee()).receiver());
    return new ForeignMethods(context, receiver.type(), written)
        .asCall(call, before)
        .map(advice -> abandon(call, advice));
  }

  /**
   * A system method comes before a class's own of the same identifier, so that adding an item never
   * changes what old code means. A call that cannot be the system method's is the class's.
   */
  private Optional<Expr> systemCall(ExprSyntax.Call call, Expr receiver, NameSyntax written) {
    String identifier = written.last();
    Optional<Intrinsic> intrinsic =
        Intrinsic.on(receiver.type())
            .filter(method -> method.identifier().equals(identifier))
            .min(
                comparingInt(
                    method -> Math.abs(method.parameterNames().size() - call.arguments().size())));
    boolean isKill = identifier.equals(KILL) && receiver.type() instanceof Type.ObjectType;
    if (intrinsic.map(Intrinsic::yieldsToConfigured).orElse(!isKill)) {
      Optional<Expr> configured = directCalls.configuredSystemCall(call, receiver, identifier);
      if (configured.isPresent() || intrinsic.isEmpty()) {
        return configured;
      }
    }
    int arity = intrinsic.map(method -> method.parameters(receiver.type()).size()).orElse(0);
    boolean fits =
        call.delivery() == null
            && call.arguments().size() == arity
            && call.arguments().stream()
                .noneMatch(argument -> argument.value() instanceof ExprSyntax.Assignment);
    if (!fits && items.findItem(receiver, written).isPresent()) {
      return Optional.empty();
    }
    return Optional.of(
        intrinsic
            .map(method -> directCalls.intrinsic(call, receiver, method))
            .orElseGet(() -> directCalls.kill(call, receiver)));
  }

  /** A call of {@code method}; {@code receiver} is null if it is static. */
  Expr invoke(
      ExprSyntax.Call call,
      @Nullable Expr receiver,
      Symbol.Method method,
      NameSyntax written,
      boolean usesResult) {
    if (receiver != null && method.isDirect() && !items.isMemberOf(receiver, method, written)) {
      return abandon(call);
    }
    requireCallableOn(receiver, method, written);
    if (!method.isDirect()) {
      return safeCalls.named(call, receiver, method, usesResult);
    }
    return directCalls
        .bodyOf(method, written)
        .map(body -> directCalls.direct(call, receiver, body))
        .orElseGet(() -> abandon(call));
  }

  void requireCallableOn(@Nullable Expr receiver, Symbol.Method method, NameSyntax written) {
    if (receiver != null && receiver.type().isConst() && !method.isConst()) {
      context
          .log()
          .report(
              Diagnostic.of(
                      Code.CONST_VIOLATION,
                      written.span(),
                      "`"
                          + method.name()
                          + "` is not `constm`, so it cannot be called on a `consto` object")
                  .withNote(method.span(), "declared here"));
    }
  }

  private Optional<Symbol.Method> asMethod(Symbol symbol, NameSyntax written) {
    if (symbol instanceof Symbol.Method method) {
      return Optional.of(method);
    }
    if (!context.names().isLost(written)) {
      Diagnostic report = context.names().wrongKind(written, symbol, "a method");
      context
          .log()
          .report(
              symbol.kind() == NameKind.CLASS
                  ? report.withHelp("objects are made with `new`")
                  : report);
    }
    return Optional.empty();
  }

  private static Diagnostic notCallable(Span span) {
    return Diagnostic.of(Code.TYPE_MISMATCH, span, "only a method can be called")
        .withHelp("to call through a name value, write `this->(value)()` or `static->(value)()`");
  }

  private Expr abandon(ExprSyntax.Call call, Diagnostic why) {
    context.log().report(why);
    return abandon(call);
  }

  private Expr abandon(ExprSyntax.Call call) {
    return safeCalls.abandon(call.arguments(), call.span());
  }
}
