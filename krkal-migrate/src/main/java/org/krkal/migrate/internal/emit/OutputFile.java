package org.krkal.migrate.internal.emit;

import com.google.common.collect.ImmutableList;
import org.krkal.lexer.diag.Span;

/**
 * One file of the new project.
 *
 * @param origins for each line of Krkal C, the 2.0 code that it stands for
 */
public record OutputFile(String name, String text, ImmutableList<Span> origins) {}
