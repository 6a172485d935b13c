package org.krkal.migrate.internal.tree;

import com.google.common.collect.ImmutableList;
import org.krkal.lexer.diag.Span;
import org.krkal.lexer.token.Version;

/**
 * What stands between {@code #head} and {@code #endhead}.
 *
 * @param remarks the lines that mean nothing to a compiler: game, author and comments
 * @param includes the file names, as written
 * @param span empty, at the start, if the script has no header
 */
public record Header(
    Version version, ImmutableList<String> remarks, ImmutableList<Span> includes, Span span) {}
