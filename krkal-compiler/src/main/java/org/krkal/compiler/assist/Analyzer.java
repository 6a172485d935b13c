package org.krkal.compiler.assist;

import com.google.common.collect.ImmutableList;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.krkal.compiler.backend.Workers;
import org.krkal.compiler.dialect.Dialect;
import org.krkal.compiler.internal.assemble.CheckedProject;
import org.krkal.compiler.internal.assemble.Revision;
import org.krkal.compiler.internal.assemble.TypedProject;
import org.krkal.compiler.internal.include.HeadedFile;
import org.krkal.compiler.internal.include.IncludeSearch;
import org.krkal.compiler.internal.include.ParseCache;
import org.krkal.compiler.internal.library.Library;
import org.krkal.compiler.internal.names.Occurrences;
import org.krkal.filesystem.SourceReader;
import org.krkal.lexer.diag.Code;
import org.krkal.lexer.diag.Outcome;

/**
 * Analyses one project again and again as it is edited. Unlike a compilation, it records where each
 * name is written. It can be used from several threads.
 */
public final class Analyzer {
  private final Path project;
  private final ImmutableList<Path> includeFolders;
  private final Dialect dialect;
  private final Library library;
  private final ParseCache cache = new ParseCache();
  private @Nullable CheckedProject lastChecked;
  private Optional<TypedProject> lastWhole = Optional.empty();

  /** An analyser of the project in the file {@code project}. */
  public Analyzer(Path project, List<Path> includeFolders, Dialect dialect) {
    this(project, includeFolders, dialect, Analyzer.class.getClassLoader());
  }

  /** An analyser that looks for providers of components in {@code providers}. */
  public Analyzer(Path project, List<Path> includeFolders, Dialect dialect, ClassLoader providers) {
    this.project = project;
    this.includeFolders = ImmutableList.copyOf(includeFolders);
    this.dialect = dialect;
    this.library = new Library(providers);
  }

  /**
   * Analyses the text that {@code reader} gives. If only bodies have changed since the last time,
   * only their files are looked at again.
   *
   * @throws IOException if the project file cannot be read
   */
  public synchronized Analysis analyse(SourceReader reader) throws IOException {
    Outcome<ImmutableList<HeadedFile>> files =
        Workers.call(IncludeSearch.start(project, includeFolders, library, reader, cache));
    if (files.hasErrors()) {
      return new Analysis(files.value(), files.diagnostics(), Optional.empty(), lastWhole, cache);
    }
    Revision revision =
        Workers.call(
            () ->
                Optional.ofNullable(lastChecked)
                    .flatMap(earlier -> earlier.recheck(files.value()))
                    .orElseGet(() -> checkWhole(files)));
    return new Analysis(
        files.value(), revision.diagnostics(), Optional.of(revision), lastWhole, cache);
  }

  private Revision checkWhole(Outcome<ImmutableList<HeadedFile>> files) {
    Outcome<TypedProject> typed =
        TypedProject.declare(files, cache, dialect, library, Occurrences.recorded());
    // A brace that is not closed yet can hide half a file, just when completion is wanted.
    if (lastWhole.isEmpty()
        || typed.diagnostics().stream().noneMatch(report -> report.code() == Code.SYNTAX)) {
      lastWhole = Optional.of(typed.value());
    }
    CheckedProject checked = new CheckedProject(typed, cache);
    lastChecked = checked;
    return checked.revision();
  }
}
