package org.krkal.lexer.internal.tree;

import org.jspecify.annotations.Nullable;

/** {@code Name = value}, or a bare tag when {@code value} is null. */
public record AttributeSyntax(NameSyntax name, @Nullable ExprSyntax value) {}
