package org.krkal.lsp.internal.feature;

import java.util.List;
import org.eclipse.lsp4j.TextEdit;
import org.krkal.compiler.backend.Workers;
import org.krkal.filesystem.SourceFile;
import org.krkal.lexer.diag.Span;
import org.krkal.lexer.format.SourceFormatter;

/** Formats a document. There is one style, so the editor's options mean nothing. */
public final class Formatting {
  private Formatting() {}

  /** Edits of white space alone, so that the cursor stays; none if there is a syntax error. */
  public static List<TextEdit> of(SourceFile file) {
    return Workers.call(() -> SourceFormatter.edits(file)).value().stream()
        .map(
            edit ->
                new TextEdit(
                    Places.rangeOf(new Span(file, edit.start(), edit.end())), edit.replacement()))
        .toList();
  }
}
