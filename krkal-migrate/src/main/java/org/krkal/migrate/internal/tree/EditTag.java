package org.krkal.migrate.internal.tree;

import com.google.common.collect.ImmutableList;
import java.util.Optional;
import org.krkal.lexer.diag.Span;
import org.krkal.lexer.token.InfixOperator;

/**
 * One item of {@code edit {...}}.
 *
 * @param relation the operator of {@code Is < 5}
 * @param editTypes the words of {@code EditType = object | method}
 */
public record EditTag(
    String name,
    Optional<InfixOperator> relation,
    Optional<Expr> value,
    ImmutableList<String> editTypes,
    Span span) {}
