package org.krkal.migrate.internal.tree;

import com.google.common.collect.ImmutableList;
import java.util.Optional;

/**
 * One variable or parameter.
 *
 * @param value its initialiser or default
 */
public record Declarator(
    TypeSyntax type, NameSyntax name, Optional<Expr> value, ImmutableList<EditTag> tags) {}
