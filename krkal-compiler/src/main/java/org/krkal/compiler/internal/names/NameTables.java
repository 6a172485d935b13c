package org.krkal.compiler.internal.names;

import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import org.krkal.compiler.model.KsidName;
import org.krkal.compiler.model.Symbol;

/**
 * All that written names are resolved against.
 *
 * @param lostIdentifiers those of declarations that an error has kept out of {@code symbols}
 */
public record NameTables(
    VersionTable versions, ReplayedTable<Symbol> symbols, Set<String> lostIdentifiers) {
  /** Open tables, with the entries of {@code earlier} for the files that are not redone. */
  public static NameTables open(DeclarationOrder turns, Optional<NameTables> earlier) {
    return new NameTables(
        new VersionTable(turns, earlier.map(NameTables::versions).orElse(null)),
        new ReplayedTable<>(turns, earlier.map(NameTables::symbols).orElse(null)),
        new HashSet<>());
  }

  /** Ends the declarations. */
  public void close() {
    versions.close();
    symbols.close();
  }

  /**
   * The names that may mean something else than in {@code earlier}, as {@link Mentions} has them.
   */
  public Set<KsidName> changesSince(NameTables earlier) {
    Set<KsidName> changes = new HashSet<>(versions.differences(earlier.versions));
    symbols
        .differences(earlier.symbols, Symbol::equals)
        .forEach(name -> changes.add(Mentions.keyOf(name)));
    return changes;
  }
}
