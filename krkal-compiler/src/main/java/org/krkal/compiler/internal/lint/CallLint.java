package org.krkal.compiler.internal.lint;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.collect.ImmutableSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentMap;
import java.util.function.Consumer;
import org.krkal.compiler.dispatch.Binding;
import org.krkal.compiler.dispatch.Dispatcher;
import org.krkal.compiler.ir.Expr;
import org.krkal.compiler.ir.Invocation;
import org.krkal.compiler.model.Combiner;
import org.krkal.compiler.model.Conversion;
import org.krkal.compiler.model.KsidName;
import org.krkal.compiler.model.Member;
import org.krkal.compiler.model.Parameter;
import org.krkal.compiler.model.Symbol;
import org.krkal.compiler.model.Type;
import org.krkal.compiler.model.TypeInformation;
import org.krkal.lexer.diag.Code;
import org.krkal.lexer.diag.Diagnostic;
import org.krkal.lexer.diag.Span;

/** Warns of calls, arguments and casts that can never reach anything. */
final class CallLint {
  private final TypeInformation types;
  private final Dispatcher dispatcher;
  private final ConcurrentMap<List<KsidName>, Boolean> overlaps = new ConcurrentHashMap<>();

  /** A check that the files of one project can share, from any thread. */
  CallLint(TypeInformation types, Dispatcher dispatcher) {
    this.types = types;
    this.dispatcher = dispatcher;
  }

  /** Whether {@link #check} can ever have something to say about an expression. */
  static boolean concerns(Expr expression) {
    return expression instanceof Expr.SafeCall
        || expression instanceof Expr.Send
        || (expression instanceof Expr.Convert convert && convert.conversion() == Conversion.CAST);
  }

  void check(Expr expression, Consumer<Diagnostic> warn) {
    if (expression instanceof Expr.SafeCall call) {
      check(call.invocation(), true, call.span(), warn);
    } else if (expression instanceof Expr.Send send) {
      check(send.invocation(), false, send.span(), warn);
    } else if (expression instanceof Expr.Convert convert
        && !canConvert(convert.conversion(), convert.operand().type(), convert.type())) {
      warn.accept(
          Diagnostic.of(
              Code.IMPOSSIBLE_CAST,
              convert.span(),
              "no class is both a `"
                  + convert.operand().type().withConst(false)
                  + "` and a `"
                  + convert.type().withConst(false)
                  + "`, so this is always null"));
    }
  }

  private void check(Invocation call, boolean isImmediate, Span span, Consumer<Diagnostic> warn) {
    if (!(call.selector() instanceof Invocation.Fixed selector)) {
      return;
    }
    ImmutableSet<Member.Method> bodies = dispatcher.reachableBodies(call);
    if (bodies.isEmpty() && call.target() != Invocation.Target.NEW) {
      if (isImmediate && expectsAnswer(selector.name())) {
        warn.accept(unanswered(call, selector.name(), span));
      }
      return;
    }
    for (Invocation.Argument argument : call.arguments()) {
      if (argument.parameter() instanceof Invocation.Fixed name) {
        checkArgument(name.name(), argument.value(), bodies).ifPresent(warn);
      }
    }
  }

  /** Combining methods gather whatever there is, and an unanswered destructor is a way to die. */
  private boolean expectsAnswer(KsidName method) {
    return ((Symbol.Method) types.symbol(method)).combiner() == Combiner.NONE
        && !dispatcher.silence(method).kills();
  }

  private Diagnostic unanswered(Invocation call, KsidName method, Span span) {
    String who =
        call.receiver() == null
            ? "no class has"
            : "no `" + call.receiver().type().withConst(false) + "` has";
    Diagnostic warning =
        Diagnostic.of(
            Code.UNANSWERED_CALL,
            span,
            who + " a body for `" + method + "`, so this call does nothing");
    return types.members().stream()
        .filter(
            member ->
                member instanceof Member.Method
                    && member.name().identifier().equals(method.identifier()))
        .findFirst()
        .map(
            other ->
                warning.withNote(
                    other.origin().span(),
                    "`" + other.owner() + "` has a body for `" + other.name() + "`"))
        .orElse(warning);
  }

  private Optional<Diagnostic> checkArgument(KsidName name, Expr value, Set<Member.Method> bodies) {
    Parameter refusing = null;
    for (Member.Method body : bodies) {
      for (Binding binding : dispatcher.bind(body, List.of(name))) {
        Type wanted = binding.parameter().type();
        if (!binding.arguments().isEmpty()
            && canConvert(
                Conversion.inSafeCall(value.type(), wanted, types.graph()), value.type(), wanted)) {
          return Optional.empty();
        }
        refusing = binding.arguments().isEmpty() ? refusing : binding.parameter();
      }
    }
    if (refusing == null) {
      return Optional.of(
          Diagnostic.of(
              Code.IGNORED_ARGUMENT,
              value.span(),
              "no body that this call can reach takes `" + name + "`"));
    }
    Diagnostic warning =
        Diagnostic.of(
                Code.MISMATCHED_ARGUMENT,
                value.span(),
                "no body that this call can reach takes `" + value.type() + "` for `" + name + "`")
            .withNote(refusing.span(), "this one takes `" + refusing.type() + "`");
    return Optional.of(MismatchAdvice.forArgument(warning, value, refusing.type()));
  }

  private boolean canConvert(Conversion conversion, Type from, Type to) {
    if (conversion != Conversion.CAST) {
      return conversion.isAllowed();
    }
    KsidName source = ((Type.ObjectType) from).className();
    KsidName target = ((Type.ObjectType) to).className();
    return types.graph().isBelow(target, source)
        || overlaps.computeIfAbsent(
            List.of(source, target),
            unused ->
                dispatcher.classesAtOrBelow(target).stream()
                    .anyMatch(both -> types.graph().isBelow(both, source)));
  }
}
