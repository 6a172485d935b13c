package org.krkal.compiler.internal.include;

import org.krkal.compiler.model.SourceUnit;
import org.krkal.lexer.internal.tree.DeclarationsSyntax;
import org.krkal.lexer.internal.tree.HeaderSyntax;

/** A file with its header and declarations, but not its bodies. */
public record ParsedFile(SourceUnit unit, HeaderSyntax header, DeclarationsSyntax content) {}
