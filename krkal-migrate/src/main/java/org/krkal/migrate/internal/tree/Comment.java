package org.krkal.migrate.internal.tree;

import org.krkal.lexer.diag.Span;

/**
 * Text that the parser does not see, but that the translation keeps.
 *
 * @param text a valid comment of Krkal C 3.0
 */
public record Comment(String text, Span span) {}
