package org.krkal.migrate.internal.emit;

import com.google.common.base.Ascii;
import com.google.common.collect.ImmutableSet;
import java.util.Optional;
import org.krkal.lexer.token.MessageKind;
import org.krkal.migrate.internal.analyze.DirectCalls;
import org.krkal.migrate.internal.analyze.ValueFacts;
import org.krkal.migrate.internal.bind.Bindings;
import org.krkal.migrate.internal.model.Signature;
import org.krkal.migrate.internal.model.Symbol;
import org.krkal.migrate.internal.model.Type;
import org.krkal.migrate.internal.tree.Expr;
import org.krkal.migrate.internal.tree.Modifier;

/** Writes calls and messages, so that none runs on an object that is null or dead. */
final class CallWriter {
  /** After {@code ->}, these identifiers mean the system methods of 3.0. */
  private static final ImmutableSet<String> SYSTEM_METHODS =
      ImmutableSet.of("Type", "Lives", "Kill", "Compare", "Clone");

  private final ExpressionWriter expressions;
  private final BodyContext context;
  private final Bindings bindings;
  private final ValueFacts values;
  private final ArgumentWriter arguments;

  /** A call, and what must hold for it to be made. */
  private record Guarded(Optional<Term> guard, Term call) {
    static Guarded always(Term call) {
      return new Guarded(Optional.empty(), call);
    }

    static Guarded on(Term receiver, Term call) {
      return new Guarded(Optional.of(Term.call("@Krkal2.CanCall", receiver)), call);
    }
  }

  CallWriter(ExpressionWriter expressions) {
    this.expressions = expressions;
    this.context = expressions.context();
    this.bindings = context.bindings();
    this.values = context.analysis().values();
    this.arguments = new ArgumentWriter(expressions);
  }

  String statement(Expr.Call call) {
    Guarded written = write(call, true);
    return written.guard().map(guard -> "if (" + guard + ") ").orElse("") + written.call() + ";";
  }

  Term value(Expr.Call call) {
    Type type = bindings.typeOf(call);
    Guarded written = write(call, type != Type.Basic.VOID && type != Type.Basic.UNKNOWN);
    return written
        .guard()
        .map(guard -> guard.choose(written.call(), Conversions.zeroOf(type)))
        .orElse(written.call());
  }

  private Guarded write(Expr.Call call, boolean allowsGuard) {
    Optional<Symbol> callee = bindings.symbolOf(call.callee());
    if (callee.isEmpty()) {
      return Guarded.always(onArray(call));
    }
    if (callee.get() instanceof Symbol.Method method) {
      return method.isService()
          ? Guarded.always(service(call, method))
          : direct(call, method, allowsGuard);
    }
    return safe(call, callee.get(), allowsGuard);
  }

  /** Counting a null array creates it in 3.0, which a script that tests for null would notice. */
  private Term onArray(Expr.Call call) {
    Expr array = call.receiver().orElseThrow();
    if (!call.arguments().isEmpty()) {
      Term count = expressions.as(call.arguments().get(0).value(), Type.Basic.INT);
      return Term.call(receiver(call).arrow("SetCount").text(), count);
    }
    boolean isTested =
        bindings.variableOf(array).filter(context.analysis().pointers()::isTested).isPresent();
    return isTested && !values.isNotNull(array)
        ? Term.call(PlaceWriter.helperOf(bindings.typeOf(array)) + ".Count", receiver(call))
        : receiver(call).arrow("GetCount()");
  }

  private Term receiver(Expr.Call call) {
    return call.receiver().map(expressions::write).orElse(Term.atom("this"));
  }

  private Term service(Expr.Call call, Symbol.Method service) {
    String name = context.spelling().full(service);
    if (name.equals("@CopyObject")) {
      Expr original = call.arguments().get(0).value();
      Term object = expressions.as(original, Type.Basic.OBJPTR);
      return (expressions.isAlive(original) ? object : Term.call("@Krkal2.IfAlive", object))
          .arrow("Clone()");
    }
    return service.selector().isPresent()
        ? Term.atom(name + arguments.ofEngineService(call, service))
        : Term.call(name, arguments.positional(call, service));
  }

  private Guarded direct(Expr.Call call, Symbol.Method method, boolean allowsGuard) {
    DirectCalls directCalls = context.analysis().directCalls();
    boolean isOwn =
        context.body().filter(body -> directCalls.isOnOwnClass(body, call, method)).isPresent();
    if (isOwn || directCalls.isStatic(method)) {
      Term plain = Term.call(context.spell(method), arguments.positional(call, method));
      return call.isOnThis() || !allowsGuard || isOnLivingVariable(call)
          ? Guarded.always(plain)
          : Guarded.on(receiver(call), plain);
    }
    String brief = context.spelling().within(method.owner(), method);
    String name = SYSTEM_METHODS.contains(brief) ? context.spelling().full(method) : brief;
    if (directCalls.isOnTypedGlobal(call)) {
      Term global = receiver(call);
      Term plain = Term.call(global.arrow(name).text(), arguments.positional(call, method));
      return allowsGuard && !values.isOnLiving(call)
          ? Guarded.on(global, plain)
          : Guarded.always(plain);
    }
    // 3.0 has no cast, but converts an object when it is assigned.
    Term cast =
        context.temporary(
            method.owner(), context.spelling().global(method.owner()), hintFor(method.owner()));
    Term assignment = cast.assign(receiver(call));
    Term made =
        Term.call(
            (allowsGuard ? cast : assignment).arrow(name).text(),
            arguments.positional(call, method));
    return allowsGuard ? Guarded.on(assignment, made) : Guarded.always(made);
  }

  /** Such a receiver can be left out where it is not needed. */
  private boolean isOnLivingVariable(Expr.Call call) {
    return values.isOnLiving(call) && call.receiver().stream().allMatch(values::isPure);
  }

  private static String hintFor(Symbol.Name className) {
    return "as" + Identifiers.capitalised(className.name().last().identifier().replace("@", ""));
  }

  private Guarded safe(Expr.Call call, Symbol callee, boolean allowsGuard) {
    boolean isMessage = call.delivery().isPresent();
    String rest = arguments.named(call, callee) + delivery(call);
    boolean isIndirect = callee instanceof Symbol.Variable;
    boolean isSure =
        isMessage ? call.receiver().stream().allMatch(values::isNotNull) : values.isOnLiving(call);
    if (call.isOnThis() && isSure && !isIndirect) {
      return Guarded.always(Term.atom(context.spell(callee) + rest));
    }
    String selector =
        (isIndirect ? "(" + context.spell(callee) + ")" : context.spelling().full(callee)) + rest;
    Term receiver = receiver(call);
    if (isSure) {
      return Guarded.always(receiver.arrow(selector));
    }
    if (isMessage
        && allowsGuard
        && isOnVariable(call)
        && call.operands().stream().allMatch(values::isPure)) {
      return new Guarded(Optional.of(receiver), receiver.arrow(selector));
    }
    if (isMessage || !allowsGuard || canGoToNobody(call, callee)) {
      return Guarded.always(
          Term.call(isMessage ? "@Krkal2.To" : "@Krkal2.Live", receiver).arrow(selector));
    }
    if (isOnVariable(call)) {
      return Guarded.on(receiver, receiver.arrow(selector));
    }
    Term held = context.temporary("object", "receiver");
    return Guarded.on(held.assign(receiver), held.arrow(selector));
  }

  private static boolean isOnVariable(Expr.Call call) {
    Expr receiver = call.receiver().orElse(call).bare();
    return call.isOnThis() || receiver instanceof Expr.Reference || receiver instanceof Expr.Sender;
  }

  /** Whether the library's stand-in for the dead, which has no bodies, gives what 2.0 would. */
  private boolean canGoToNobody(Expr.Call call, Symbol callee) {
    if (arguments.givesBack(call, callee)) {
      return false;
    }
    if (bindings.useOf(call) == Bindings.Use.DROPPED || !(callee instanceof Symbol.Name method)) {
      return true;
    }
    Signature signature = context.analysis().results().signatureOf(method);
    return signature.result().isInteger()
        ? !signature.combiner().equals(Optional.of(Modifier.RETAND))
        : FallbackWriter.inLibrary(signature.result()).isPresent();
  }

  private String delivery(Expr.Call call) {
    if (call.delivery().isEmpty()) {
      return "";
    }
    Expr.Delivery delivery = call.delivery().get();
    Type type = delivery.kind() == MessageKind.TIMED ? Type.Basic.INT : Type.Basic.OBJPTR;
    return " "
        + Ascii.toLowerCase(delivery.kind().name())
        + delivery.operand().map(operand -> " " + expressions.as(operand, type)).orElse("");
  }
}
