package org.krkal.compiler.internal.names;

import java.util.Optional;
import org.krkal.compiler.ir.Local;
import org.krkal.compiler.model.KsidName;
import org.krkal.lexer.diag.Span;

/** One identifier in the source, and the name or local that it stands for. */
public record ResolvedIdentifier(
    Span span, Optional<KsidName> name, Optional<Local> local, boolean isDeclaration) {}
