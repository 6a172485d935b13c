package org.krkal.compiler.model;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.krkal.lexer.diag.Span;

/**
 * Where an item is written.
 *
 * @param owner the class whose block holds it
 * @param span its name
 * @param order sorts the items of the project: by file order, then by position. There are gaps
 *     between files, so that an item which is added to one does not renumber the others
 * @param group the innermost group around it
 */
public record Origin(
    KsidName owner, SourceUnit unit, Span span, int order, Optional<KsidName> group) {
  @Override
  public boolean equals(@Nullable Object other) {
    return this == other
        || (other instanceof Origin origin
            && order == origin.order
            && unit.equals(origin.unit)
            && owner.equals(origin.owner)
            && span.equals(origin.span)
            && group.equals(origin.group));
  }

  @Override
  public int hashCode() {
    return order;
  }
}
