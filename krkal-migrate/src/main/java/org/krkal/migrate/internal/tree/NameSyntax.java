package org.krkal.migrate.internal.tree;

import static java.util.stream.Collectors.joining;

import com.google.common.collect.ImmutableList;
import java.util.Optional;
import org.krkal.lexer.diag.Span;
import org.krkal.lexer.token.Version;

/**
 * A name as it is written, such as {@code Lamp::Blink}, {@code ::Blink} or {@code @Object}.
 *
 * @param isLocal whether it starts with {@code ::}, which stands for the class or method around it
 */
public record NameSyntax(boolean isLocal, ImmutableList<Part> parts, Span span) {
  /** An identifier, with its {@code @} if it has one, and the version written after it. */
  public record Part(String identifier, Optional<Version> version) {}

  /** A name of one part that has no version. */
  public static NameSyntax of(String identifier, Span span) {
    return new NameSyntax(false, ImmutableList.of(new Part(identifier, Optional.empty())), span);
  }

  /** Whether this is one identifier with no {@code ::}. */
  public boolean isBare() {
    return !isLocal && parts.size() == 1;
  }

  /** The last part. */
  public Part last() {
    return parts.get(parts.size() - 1);
  }

  @Override
  public String toString() {
    return parts.stream().map(Part::identifier).collect(joining("::", isLocal ? "::" : "", ""));
  }
}
