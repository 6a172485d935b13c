package org.krkal.migrate.internal.emit;

import com.google.common.collect.Sets;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.krkal.migrate.internal.analyze.Analysis;
import org.krkal.migrate.internal.bind.Bindings;
import org.krkal.migrate.internal.model.Symbol;

/**
 * The code that is being written: its class, its body if it has one, and the names of its locals.
 */
final class BodyContext {
  private final Translation translation;
  private final Optional<Symbol.Name> owner;
  private final Optional<Symbol.Method> body;
  private final Map<Symbol.Variable, String> locals = new HashMap<>();
  private final Set<String> reserved = new HashSet<>();
  private final Map<Object, Term> temporaries = new HashMap<>();
  private final DeclarationList declarations = new DeclarationList();
  private final Deque<Block> blocks = new ArrayDeque<>();
  private String sender = "sender";

  /** 3.0 lets no local share its name with one in a block around it, or in one inside it. */
  private record Block(Set<String> own, Set<String> ended) {}

  BodyContext(Translation translation, Optional<Symbol.Name> owner, Optional<Symbol.Method> body) {
    this.translation = translation;
    this.owner = owner;
    this.body = body;
    blocks.push(new Block(new HashSet<>(), new HashSet<>()));
    body.ifPresent(
        method -> bindings().localsOf(method).forEach(local -> reserved.add(wantedBy(local))));
  }

  Translation translation() {
    return translation;
  }

  Analysis analysis() {
    return translation.analysis();
  }

  Bindings bindings() {
    return analysis().bindings();
  }

  Spelling spelling() {
    return translation.spelling();
  }

  Optional<Symbol.Method> body() {
    return body;
  }

  /** How a symbol is written here. */
  String spell(Symbol symbol) {
    if (symbol instanceof Symbol.Variable variable && locals.containsKey(variable)) {
      return locals.get(variable);
    }
    return body.isEmpty()
        ? spelling().full(symbol)
        : owner
            .map(className -> spelling().within(className, symbol))
            .filter(brief -> !reserved.contains(brief))
            .orElseGet(() -> spelling().full(symbol));
  }

  /** How the sender is written here. */
  String sender() {
    return sender;
  }

  /** Makes the body get its sender in a parameter, and gives the identifier of that. */
  String passSenderAs(String hint) {
    sender = fresh(hint);
    return sender;
  }

  /** Runs {@code action} in a new block. */
  void inBlock(Runnable action) {
    blocks.push(new Block(new HashSet<>(), new HashSet<>()));
    action.run();
    Block closed = blocks.pop();
    blocks.element().ended().addAll(Sets.union(closed.own(), closed.ended()));
  }

  /** Brings a local into scope, and gives its identifier. */
  String declare(Symbol.Variable local) {
    String wanted = wantedBy(local);
    boolean isTaken =
        blocks.element().ended().contains(wanted)
            || blocks.stream().anyMatch(block -> block.own().contains(wanted));
    return declare(local, isTaken ? fresh(wanted) : wanted);
  }

  /** As the other {@code declare}, for a parameter whose name dictates its identifier. */
  @CanIgnoreReturnValue
  String declare(Symbol.Variable local, String identifier) {
    reserved.add(identifier);
    blocks.element().own().add(identifier);
    locals.put(local, identifier);
    return identifier;
  }

  static String wantedBy(Symbol.Variable local) {
    return Identifiers.legal(local.name().last().identifier().replace("@", ""));
  }

  private boolean isMember(String identifier) {
    return owner.filter(className -> spelling().names().isTaken(className, identifier)).isPresent();
  }

  /** An identifier that no local has, and that hides nothing of the class. */
  String fresh(String hint) {
    String identifier =
        Identifiers.unique(
            Identifiers.legal(hint),
            candidate -> reserved.contains(candidate) || isMember(candidate));
    reserved.add(identifier);
    return identifier;
  }

  /** A new local of the translation's own, which is declared at the start of the body. */
  Term temporary(String type, String hint) {
    String identifier = fresh(hint);
    declarations.add(type, identifier);
    return Term.atom(identifier);
  }

  /** Declares a local of the script at the start of the body, like a temporary. */
  Term hoist(Symbol.Variable local) {
    Term hoisted = temporary(spelling().typeOf(local), wantedBy(local));
    locals.put(local, hoisted.text());
    return hoisted;
  }

  /** As the other {@code temporary}, but the same one whenever {@code key} is the same. */
  Term temporary(Object key, String type, String hint) {
    return temporaries.computeIfAbsent(key, unused -> temporary(type, hint));
  }

  /** The declarations of the temporaries so far. */
  List<String> temporaries() {
    return declarations.statements();
  }
}
