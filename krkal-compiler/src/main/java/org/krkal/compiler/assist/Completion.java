package org.krkal.compiler.assist;

import java.util.Optional;
import org.krkal.compiler.model.KsidName;
import org.krkal.compiler.model.NameKind;
import org.krkal.lexer.diag.Span;

/**
 * Something that can be written at the cursor.
 *
 * @param label what a person would type to find it
 * @param text what to put in place of {@code span}
 * @param kind empty for a keyword
 * @param rank lower for what is nearer to the cursor's scope
 */
public record Completion(
    String label,
    String text,
    Span span,
    Optional<NameKind> kind,
    String detail,
    Optional<KsidName> name,
    int rank) {}
