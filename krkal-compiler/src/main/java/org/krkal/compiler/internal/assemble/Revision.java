package org.krkal.compiler.internal.assemble;

import static com.google.common.collect.ImmutableList.toImmutableList;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.krkal.compiler.internal.names.Occurrences;
import org.krkal.compiler.internal.names.ResolvedIdentifier;
import org.krkal.filesystem.SourceFile;
import org.krkal.lexer.diag.Diagnostic;
import org.krkal.lexer.diag.Span;

/** A checked project, or a later state of it in which only bodies differ. */
public final class Revision {
  private final TypedProject project;
  private final ImmutableList<Diagnostic> diagnostics;
  private final ImmutableMap<Path, Edited> edits;

  /** A file that has changed, and what the identifiers in its new bodies mean. */
  record Edited(BodyEdit edit, ImmutableList<ResolvedIdentifier> inBodies) {}

  Revision(TypedProject project, List<Diagnostic> diagnostics, Map<Path, Edited> edits) {
    this.project = project;
    this.edits = ImmutableMap.copyOf(edits);
    this.diagnostics =
        diagnostics.stream().map(report -> report.withSpans(this::move)).collect(toImmutableList());
  }

  /** The declarations, with the spans that they had when the whole project was checked. */
  public TypedProject project() {
    return project;
  }

  /** Every mistake. */
  public ImmutableList<Diagnostic> diagnostics() {
    return diagnostics;
  }

  /** Where a span of a declaration is now. */
  public Span move(Span span) {
    Edited edited = edits.get(span.file().path());
    return edited != null && edited.edit().before().equals(span.file())
        ? edited.edit().move(span)
        : span;
  }

  /** The identifiers of a file as it is now, in no particular order. */
  public Stream<ResolvedIdentifier> identifiers(SourceFile file) {
    Occurrences record = project.environment().names().occurrences();
    Edited edited = edits.get(file.path());
    if (edited == null) {
      return record.in(file).stream();
    }
    Stream<ResolvedIdentifier> outsideBodies =
        record.in(edited.edit().before()).stream()
            .filter(old -> !edited.edit().wasInBody(old.span()))
            .map(
                old ->
                    new ResolvedIdentifier(
                        move(old.span()), old.name(), old.local(), old.isDeclaration()));
    return Stream.concat(outsideBodies, edited.inBodies().stream());
  }
}
