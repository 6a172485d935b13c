package org.krkal.lexer.internal.tree;

import com.google.common.collect.ImmutableList;
import org.jspecify.annotations.Nullable;

/**
 * A name being declared, with what may follow it.
 *
 * @param value an initialiser, a default or an enum member's value
 */
public record Declarator(
    NameSyntax name, ImmutableList<AttributeSyntax> attributes, @Nullable ExprSyntax value) {}
