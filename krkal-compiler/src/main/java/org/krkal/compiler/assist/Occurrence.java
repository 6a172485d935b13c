package org.krkal.compiler.assist;

import java.util.Optional;
import org.krkal.compiler.ir.Local;
import org.krkal.compiler.model.KsidName;
import org.krkal.lexer.diag.Span;

/**
 * One identifier in the source, and what it stands for. A parameter of a safe method is both a name
 * and a local.
 *
 * @param span the identifier alone, without sign, prefix or version
 */
public record Occurrence(
    Span span, Optional<KsidName> name, Optional<Local> local, boolean isDeclaration) {

  /** Whether renaming one must rename the other. */
  public boolean meansTheSameAs(Occurrence other) {
    return name.isPresent()
        ? name.equals(other.name)
        : local.map(Local::span).equals(other.local.map(Local::span));
  }
}
