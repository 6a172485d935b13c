package org.krkal.migrate.internal.model;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableListMultimap;
import com.google.common.collect.Multimaps;
import java.util.List;
import java.util.stream.Stream;
import org.krkal.migrate.internal.tree.NameSyntax;

/** The symbols of one sort. Names, globals, attributes, methods and structs each have their own. */
public final class Namespace<T extends Symbol> {
  private final ImmutableList<T> all;
  private final ImmutableListMultimap<String, T> byLastIdentifier;

  /** Indexes {@code symbols}. */
  public Namespace(Iterable<T> symbols) {
    this.all = ImmutableList.copyOf(symbols);
    this.byLastIdentifier = Multimaps.index(all, symbol -> symbol.name().last().identifier());
  }

  /** Every symbol, in order of declaration. */
  public ImmutableList<T> all() {
    return all;
  }

  /** The symbols whose whole names these parts could mean. */
  public List<T> matching(List<NameSyntax.Part> written) {
    return endingIn(written.get(written.size() - 1))
        .filter(symbol -> symbol.name().matches(written))
        .toList();
  }

  /** The symbols whose names end in this part. */
  public Stream<T> endingIn(NameSyntax.Part last) {
    return byLastIdentifier.get(last.identifier()).stream()
        .filter(symbol -> QualifiedName.matches(symbol.name().last(), last));
  }
}
