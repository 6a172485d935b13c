package org.krkal.lexer.internal.tree;

import com.google.common.collect.ImmutableList;
import org.jspecify.annotations.Nullable;
import org.krkal.lexer.diag.Span;
import org.krkal.lexer.token.Version;

/**
 * A name as written: {@code x}, {@code $Door.state}, {@code @Main} or a {@code _KSId_} spelling.
 */
public record NameSyntax(Root root, ImmutableList<Part> parts, Span span) {

  /** Where a written name starts. */
  public enum Root {
    /** No sign: the context supplies a prefix. */
    CONTEXT,
    /** {@code $}. */
    USER,
    /** {@code @}. */
    SYSTEM
  }

  /** One identifier, with its version if that is written out. */
  public record Part(String identifier, @Nullable Version version) {}

  /** Whether this is one bare identifier, as locals and system methods are. */
  public boolean isSimple() {
    return root == Root.CONTEXT && parts.size() == 1 && parts.get(0).version() == null;
  }

  /** The identifier of the last part. */
  public String last() {
    return parts.get(parts.size() - 1).identifier();
  }

  @Override
  public String toString() {
    return span.text();
  }
}
