package org.krkal.compiler.model;

import java.util.Optional;
import org.krkal.lexer.diag.Span;

/**
 * A parameter of one method body.
 *
 * @param identifier what the body calls it
 * @param name what callers call it; a direct method's parameter has none
 * @param isRet whether its value goes back to the caller
 */
public record Parameter(
    String identifier,
    Optional<KsidName> name,
    Type type,
    boolean isRet,
    Combiner combiner,
    Span span) {
  @Override
  public int hashCode() {
    return 31 * span.file().hashCode() + span.start();
  }
}
