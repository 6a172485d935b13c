package org.krkal.lexer.internal.tree;

import org.jspecify.annotations.Nullable;
import org.krkal.lexer.diag.Span;

/**
 * The kind before {@code name}, or of a group or control.
 *
 * @param word such as {@code void}, {@code group} or {@code level}
 * @param variety the configured word before {@code group} or {@code control}, if any
 */
public record KindSyntax(String word, @Nullable String variety, Span span) {}
