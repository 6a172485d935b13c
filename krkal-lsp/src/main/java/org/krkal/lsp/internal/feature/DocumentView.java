package org.krkal.lsp.internal.feature;

import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.krkal.compiler.assist.Analysis;
import org.krkal.compiler.assist.Occurrence;
import org.krkal.compiler.model.Symbol;
import org.krkal.compiler.model.TypeInformation;
import org.krkal.filesystem.SourceFile;
import org.krkal.filesystem.SourceReader;
import org.krkal.lexer.diag.Span;
import org.krkal.lsp.internal.client.ClientAbilities;

/**
 * A document as one project sees it.
 *
 * @param reader the text that the analysis is of
 */
public record DocumentView(
    Path project,
    Analysis analysis,
    SourceFile file,
    SourceReader reader,
    Places places,
    ClientAbilities abilities) {
  Span cursor(Position position) {
    return Places.spanOf(file, new Range(position, position));
  }

  Optional<Occurrence> occurrenceAt(Position position) {
    return analysis.occurrenceAt(cursor(position));
  }

  Optional<Symbol> symbolOf(Occurrence occurrence) {
    return occurrence
        .name()
        .flatMap(name -> analysis.types().map(types -> types.symbols().get(name)));
  }

  /** What the project declares. It is there whenever an occurrence is. */
  TypeInformation types() {
    return analysis.types().orElseThrow();
  }

  boolean isLibrary(SourceFile source) {
    return analysis.units().stream()
        .anyMatch(unit -> unit.isLibrary() && unit.file().equals(source));
  }
}
