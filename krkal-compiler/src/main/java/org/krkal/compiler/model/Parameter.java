package org.krkal.compiler.model;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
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
  public boolean equals(@Nullable Object other) {
    return this == other
        || (other instanceof Parameter parameter
            && span.equals(parameter.span)
            && identifier.equals(parameter.identifier)
            && name.equals(parameter.name)
            && type.equals(parameter.type)
            && isRet == parameter.isRet
            && combiner == parameter.combiner);
  }

  @Override
  public int hashCode() {
    return 31 * span.file().hashCode() + span.start();
  }
}
