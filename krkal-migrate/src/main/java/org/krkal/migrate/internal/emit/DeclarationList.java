package org.krkal.migrate.internal.emit;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Joins declarators into statements, as long as what stands in front of them is the same. */
final class DeclarationList {
  private final List<String> statements = new ArrayList<>();
  private Optional<String> openHead = Optional.empty();

  void add(String head, String declarator) {
    if (openHead.equals(Optional.of(head))) {
      String open = statements.remove(statements.size() - 1);
      statements.add(open.substring(0, open.length() - 1) + ", " + declarator + ";");
    } else {
      statements.add(head + " " + declarator + ";");
      openHead = Optional.of(head);
    }
  }

  /** Adds a statement that nothing is joined to. */
  void addStatement(String statement) {
    statements.add(statement);
    openHead = Optional.empty();
  }

  List<String> statements() {
    return List.copyOf(statements);
  }

  /** Writes the statements so far, and starts afresh. */
  void flushTo(SourceWriter out) {
    statements.forEach(out::line);
    statements.clear();
    openHead = Optional.empty();
  }
}
