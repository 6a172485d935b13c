package org.krkal.compiler.internal.lint;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableSet;
import java.util.Optional;
import org.krkal.compiler.model.KsidName;
import org.krkal.lexer.diag.Diagnostic;

/**
 * The warnings about one file's calls and casts.
 *
 * @param witnesses if present, there are no warnings, nor will there be while the file's code and
 *     these classes stay as they are
 */
public record CallWarnings(
    ImmutableList<Diagnostic> warnings, Optional<ImmutableSet<KsidName>> witnesses) {}
