package org.krkal.cpp.internal.body;

import static java.util.Objects.requireNonNull;
import static org.krkal.cpp.internal.text.CppFormat.cpp;

import com.google.common.collect.Iterables;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.krkal.compiler.ir.Expr;
import org.krkal.compiler.ir.Local;
import org.krkal.compiler.model.Member;
import org.krkal.compiler.model.Origin;
import org.krkal.cpp.internal.debug.Views;
import org.krkal.cpp.internal.layout.Identifiers;
import org.krkal.cpp.internal.layout.Signature;
import org.krkal.cpp.internal.text.Nesting;
import org.krkal.cpp.internal.unit.FragmentBuilder;

/** The function being written: its temporaries, and how it refers to itself and its lines. */
final class FunctionScope {
  private static final int BRACKETS_PER_LAMBDA = 48;

  private final FragmentBuilder fragment;
  private final Origin origin;
  private final @Nullable Signature signature;
  private final boolean isStatic;
  private final List<String> temporaries = new ArrayList<>();
  private final Map<Local, Integer> localNumbers = new HashMap<>();
  private final Map<Local, String> aliases = new HashMap<>();
  private Hoisted hoisted = Hoisted.nothing();
  private int labels;
  private boolean hasSites;
  private boolean isFlat;

  static FunctionScope ofMethod(FragmentBuilder fragment, Signature signature) {
    return new FunctionScope(
        fragment, signature.method().origin(), signature, signature.method().isStatic());
  }

  /** The scope of an initialiser or data block. */
  static FunctionScope ofProcedure(FragmentBuilder fragment, Origin origin, boolean isStatic) {
    return new FunctionScope(fragment, origin, null, isStatic);
  }

  private FunctionScope(
      FragmentBuilder fragment, Origin origin, @Nullable Signature signature, boolean isStatic) {
    this.isStatic = isStatic;
    this.fragment = fragment;
    this.origin = origin;
    this.signature = signature;
  }

  /** A new scope for the same function, which {@link FlatStatementEmitter} is to write. */
  FunctionScope flat() {
    FunctionScope flat = new FunctionScope(fragment, origin, signature, isStatic);
    flat.isFlat = true;
    return flat;
  }

  FragmentBuilder fragment() {
    return fragment;
  }

  /** The object that the calls made here come from. */
  String self() {
    return isStatic ? "nullptr" : "self";
  }

  /** What {@code sender} gives. */
  String sender() {
    return signature == null ? "nullptr" : "sender";
  }

  /** Where an error in {@code expression} is reported. */
  String site(Expr expression) {
    hasSites = true;
    return blamesCaller() ? "caller" : fragment.site(expression.span());
  }

  boolean blamesCaller() {
    return signature != null && signature.blamesCaller();
  }

  /** The statement that puts the function on the call stack, unless no error can come from it. */
  Optional<String> callStackEntry() {
    return signature != null && signature.entersCallStack() && hasSites
        ? Optional.of(callStackEntry(fragment, signature.method()))
        : Optional.empty();
  }

  static String callStackEntry(FragmentBuilder fragment, Member.Method method) {
    List<String> receiver = method.isStatic() ? List.of() : List.of("self");
    return cpp("const Call call{w, caller, $L, $L};", fragment.nameObject(method.name()), receiver);
  }

  /** The world as a call's first argument, with a test of the stack if the call can recurse. */
  String worldFor(Expr call) {
    Origin caller = origin;
    return fragment.read(plan -> plan.callGraph().isRecursive(caller, call))
        ? cpp("deeper(w, $L)", site(call))
        : "w";
  }

  /** What shows the function's variables to a debugger. The library needs nothing of the kind. */
  Optional<Views> views() {
    return fragment.kind().hasViews() && !blamesCaller()
        ? Optional.of(new Views(fragment))
        : Optional.empty();
  }

  /** What follows the declaration of a local, on its line. */
  String viewOf(Local local) {
    return views()
        .flatMap(views -> views.ofLocal(local.identifier(), local.type()))
        .map(view -> " " + view)
        .orElse("");
  }

  int indexOfParameter(Local parameter) {
    return Iterables.indexOf(
        requireNonNull(signature).method().parameters(),
        declared -> declared.identifier().equals(parameter.identifier()));
  }

  String local(Local local) {
    return aliases.getOrDefault(local, Identifiers.ofLocal(local.identifier()));
  }

  /** Makes a local stand for an expression instead of a variable. */
  void alias(Local local, String expression) {
    aliases.put(local, expression);
  }

  Hoisted hoisted() {
    return hoisted;
  }

  /** Writes code for which {@code inner} is hoisted. */
  @CanIgnoreReturnValue
  <T> T with(Hoisted inner, Supplier<T> write) {
    Hoisted outer = hoisted;
    hoisted = inner;
    T written = write.get();
    hoisted = outer;
    return written;
  }

  /** A {@code ret} parameter may be any variable, so it counts as part of the heap. */
  Effects reading(Local local) {
    return local.role() == Local.Role.REFERENCE
        ? Effects.READS
        : Effects.readsLocal(numberOf(local));
  }

  Effects writing(Local local) {
    return local.role() == Local.Role.REFERENCE
        ? Effects.WRITES
        : Effects.writesLocal(numberOf(local));
  }

  private int numberOf(Local local) {
    return localNumbers.computeIfAbsent(local, unused -> localNumbers.size());
  }

  String newTemporary(String type) {
    String identifier = "t" + (temporaries.size() + 1);
    temporaries.add(cpp("$L $L{};", type, identifier));
    return identifier;
  }

  /**
   * {@code code}, or the call of a lambda that holds it if it nests deeply. Unlike a temporary,
   * that is evaluated only if it is reached. Only in a flat function can it see every local.
   */
  CppExpression shallow(CppExpression code, String type) {
    if (!isFlat || Nesting.of(code.whole()).brackets() < BRACKETS_PER_LAMBDA) {
      return code;
    }
    String identifier = "t" + (temporaries.size() + 1);
    temporaries.add(
        cpp("const auto $L = [&]() -> $L { return $L; };", identifier, type, code.whole()));
    return CppExpression.of(identifier + "()", code.effects());
  }

  /** The declarations of the temporaries so far. */
  List<String> temporaries() {
    return temporaries;
  }

  /** A number that no other label or loop variable in the function has. */
  int newLabel() {
    return ++labels;
  }
}
