package org.krkal.inspect.internal.diff;

import org.krkal.lexer.diag.Span;

/**
 * One change that matters to mods.
 *
 * @param isBreach false for a warning: a usual change, which stops only a mod that does something
 *     unusual
 */
public record Finding(boolean isBreach, String code, String name, String message, Span span) {}
