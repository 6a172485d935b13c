package org.krkal.compiler.internal.include;

import org.krkal.compiler.model.SourceUnit;
import org.krkal.lexer.internal.tree.HeaderSyntax;

/** A file that the include search chose, with its header. */
public record HeadedFile(SourceUnit unit, HeaderSyntax header) {}
