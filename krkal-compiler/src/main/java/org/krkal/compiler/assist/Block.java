package org.krkal.compiler.assist;

import com.google.common.collect.ImmutableList;
import org.krkal.lexer.diag.Span;

/**
 * A declaration as it stands in one file.
 *
 * @param name its name as written
 * @param extent from the name to the end of its last item or of its body
 */
public record Block(Span name, Span extent, ImmutableList<Block> items) {}
