package org.krkal.lexer.internal.parse;

import java.util.Optional;
import org.krkal.lexer.diag.Diagnostic;
import org.krkal.lexer.diag.Span;

/**
 * A statement or declaration that the parser has given up.
 *
 * @param culprit the offset of the first token that does not fit
 * @param enclosingClass the word {@code class} and the name, if it is a member
 */
public record BrokenItem(Place place, Span text, int culprit, Optional<Span> enclosingClass) {
  /** What an item stands in. */
  public enum Place {
    FILE,
    CLASS,
    BODY
  }

  /** Can say more of a broken item than what the grammar expected. */
  public interface Adviser {
    /** Knows nothing. */
    Adviser NONE = item -> Optional.empty();

    /** The report to make in place of the parser's own. */
    Optional<Diagnostic> explain(BrokenItem item);
  }
}
