package org.krkal.lexer.internal.tree;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableSet;

/**
 * Everything in a file after its header.
 *
 * @param lostIdentifiers the identifiers in declarations that were dropped for a syntax error; a
 *     use of one of them is not worth a second message
 */
public record DeclarationsSyntax(
    ImmutableList<DeclarationSyntax> declarations, ImmutableSet<String> lostIdentifiers) {}
