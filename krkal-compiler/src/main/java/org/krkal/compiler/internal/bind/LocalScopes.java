package org.krkal.compiler.internal.bind;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.krkal.compiler.ir.Local;
import org.krkal.compiler.model.KsidName;
import org.krkal.compiler.model.Type;
import org.krkal.lexer.diag.Code;
import org.krkal.lexer.diag.Diagnostic;
import org.krkal.lexer.diag.DiagnosticLog;
import org.krkal.lexer.internal.tree.NameSyntax;

/**
 * The locals in scope. A local may not share its identifier with one in a block around it or inside
 * it, whichever comes first; blocks side by side are independent.
 */
final class LocalScopes {
  private final DiagnosticLog log;
  private final Deque<Level> levels = new ArrayDeque<>();
  private final Map<String, Local> visible = new LinkedHashMap<>();
  private final Map<Local, KsidName> safeParameters = new HashMap<>();
  private final Lookups lookups;
  private final Set<String> lost = new HashSet<>();

  /** The locals of one block, and those of the blocks inside it that have ended. */
  private record Level(Map<String, Local> own, Map<String, Local> ended) {}

  LocalScopes(Lookups lookups, DiagnosticLog log) {
    this.lookups = lookups;
    this.log = log;
    open();
  }

  private void open() {
    levels.push(new Level(new HashMap<>(), new HashMap<>()));
  }

  /** Runs {@code action} in a new block. */
  <T> T inBlock(Supplier<T> action) {
    open();
    T result = action.get();
    Level closed = levels.pop();
    closed.own().forEach(visible::remove);
    levels.element().ended().putAll(closed.own());
    levels.element().ended().putAll(closed.ended());
    return result;
  }

  void declare(NameSyntax written, Local local) {
    note(written, local);
    Level level = levels.element();
    Local rival = visible.getOrDefault(local.identifier(), level.ended().get(local.identifier()));
    if (rival != null) {
      log.report(
          Diagnostic.of(
                  Code.DUPLICATE_LOCAL,
                  local.span(),
                  "`" + local + "` is declared twice in this method")
              .withNote(rival.span(), "first declared here")
              .withHelp(
                  "rename one; locals may share a name only in blocks that lie side by side"));
      // Either could be meant from here on, so neither is checked.
      visible.put(
          local.identifier(),
          new Local(local.identifier(), Type.Primitive.ERROR, Local.Role.VARIABLE, rival.span()));
      return;
    }
    visible.put(local.identifier(), local);
    level.own().put(local.identifier(), local);
  }

  void declareSafeParameter(NameSyntax written, Local parameter, KsidName name) {
    safeParameters.put(parameter, name);
    declare(written, parameter);
  }

  /** As {@link #find}, where {@code written} is sure to mean the local. */
  Optional<Local> use(NameSyntax written) {
    Optional<Local> local = find(written);
    local.ifPresent(found -> note(written, found));
    return local;
  }

  /** Tells an editor that {@code written} means {@code local}. */
  void note(NameSyntax written, Local local) {
    lookups.noteLocal(written, local, nameOf(local));
  }

  /** The name that callers know a safe parameter by. */
  Optional<KsidName> nameOf(Local local) {
    return Optional.ofNullable(safeParameters.get(local));
  }

  boolean isSafeParameter(Local local) {
    return safeParameters.containsKey(local);
  }

  Optional<Local> find(NameSyntax written) {
    return written.isSimple() ? Optional.ofNullable(visible.get(written.last())) : Optional.empty();
  }

  Stream<String> identifiers() {
    return visible.keySet().stream();
  }

  /** Notes identifiers that a statement with a syntax error may have declared. */
  void lose(Set<String> identifiers) {
    lost.addAll(identifiers);
  }

  boolean isLost(String identifier) {
    return lost.contains(identifier);
  }
}
