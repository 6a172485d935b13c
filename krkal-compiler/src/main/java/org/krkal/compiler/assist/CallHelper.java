package org.krkal.compiler.assist;

import static com.google.common.collect.ImmutableList.toImmutableList;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Streams;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.krkal.compiler.ir.Intrinsic;
import org.krkal.compiler.model.Declaration;
import org.krkal.compiler.model.Documentation;
import org.krkal.compiler.model.KsidName;
import org.krkal.compiler.model.Member;
import org.krkal.compiler.model.Symbol;
import org.krkal.compiler.model.Type;

/** Describes the call around a cursor. */
final class CallHelper {
  private static final int MOST_SIGNATURES = 20;

  private final CursorProbe probe;
  private final Cursor cursor;
  private final Cursor.OpenCall call;

  private CallHelper(CursorProbe probe, Cursor.OpenCall call) {
    this.probe = probe;
    this.cursor = probe.cursor();
    this.call = call;
  }

  /** The help, if the cursor is in the arguments of a method that is known. */
  static Optional<CallHelp> help(CursorProbe probe) {
    return probe
        .cursor()
        .openCall()
        .filter(call -> probe.scopes().isInBody())
        .map(call -> new CallHelper(probe, call).signatures())
        .filter(signatures -> !signatures.isEmpty())
        .map(CallHelp::new);
  }

  static String describe(Intrinsic method, Type receiver) {
    String parameters = String.join(", ", parametersOf(method, receiver));
    return method.result(receiver) + " " + method.identifier() + "(" + parameters + ")";
  }

  private static ImmutableList<String> parametersOf(Intrinsic method, Type receiver) {
    return Streams.zip(
            method.parameters(receiver).stream(),
            method.parameterNames().stream(),
            (type, name) -> type + " " + name)
        .collect(toImmutableList());
  }

  private ImmutableList<CallHelp.Signature> signatures() {
    if (cursor.is(call.callee() - 1, "->")) {
      ImmutableList<CallHelp.Signature> system =
          systemSignatures(probe.receiverBefore(call.callee() - 1));
      if (!system.isEmpty()) {
        return system;
      }
    }
    Map<String, CallHelp.Signature> distinct = new LinkedHashMap<>();
    probe.calleeOf(call).stream()
        .flatMap(callee -> callee.bodies().stream().map(body -> signature(body, callee.name())))
        .takeWhile(signature -> distinct.size() < MOST_SIGNATURES)
        .forEach(signature -> distinct.putIfAbsent(signature.text(), signature));
    return ImmutableList.copyOf(distinct.values());
  }

  private ImmutableList<CallHelp.Signature> systemSignatures(Type receiver) {
    String identifier = cursor.tokens().get(call.callee()).span().text();
    Member.Method configured = probe.configuredMethods(receiver).get(identifier);
    if (configured != null) {
      return ImmutableList.of(configuredSignature(identifier, configured));
    }
    return Intrinsic.on(receiver)
        .filter(method -> method.identifier().equals(identifier))
        .map(method -> signature(method, receiver))
        .collect(toImmutableList());
  }

  private CallHelp.Signature signature(Intrinsic method, Type receiver) {
    ImmutableList<String> parameters = parametersOf(method, receiver);
    return new CallHelp.Signature(
        describe(method, receiver),
        parameters,
        byPosition(parameters.size()),
        Optional.of(method.summary()));
  }

  /** The receiver serves the first parameter of the method that implements it. */
  private CallHelp.Signature configuredSignature(String identifier, Member.Method body) {
    ImmutableList<String> parameters =
        body.parameters().stream()
            .skip(1)
            .map(parameter -> Declaration.of(parameter, body, probe.types()))
            .collect(toImmutableList());
    return new CallHelp.Signature(
        body.symbol().result() + " " + identifier + "(" + String.join(", ", parameters) + ")",
        parameters,
        byPosition(parameters.size()),
        Documentation.above(body.origin().span()));
  }

  private CallHelp.Signature signature(Member.Method body, KsidName called) {
    return new CallHelp.Signature(
        Declaration.of(body, probe.types()),
        body.parameters().stream()
            .map(parameter -> Declaration.of(parameter, body, probe.types()))
            .collect(toImmutableList()),
        body.symbol().isDirect() ? byPosition(body.parameters().size()) : byName(body, called),
        Documentation.above(body.origin().span()));
  }

  private OptionalInt byPosition(int count) {
    return call.argument() < count ? OptionalInt.of(call.argument()) : OptionalInt.empty();
  }

  private OptionalInt byName(Member.Method body, KsidName called) {
    int first = call.argumentStart() + (cursor.is(call.argumentStart(), "ret") ? 1 : 0);
    if (!cursor.isName(first)) {
      return byPosition(body.parameters().size());
    }
    Optional<KsidName> name =
        probe.find(called, cursor.tokens().get(first).name()).map(Symbol::name);
    return IntStream.range(0, body.parameters().size())
        .filter(index -> body.parameters().get(index).name().equals(name))
        .findFirst();
  }
}
