package org.krkal.compiler.model;

import java.util.Optional;
import org.krkal.lexer.diag.Span;

/**
 * One {@code include} line, and the file that it came to mean.
 *
 * @param writtenName the file that the line names
 * @param replacedBy the include that put {@code target} in place of that file, if one did
 */
public record Inclusion(
    SourceUnit source,
    Span span,
    String writtenName,
    SourceUnit target,
    Optional<Span> replacedBy) {}
