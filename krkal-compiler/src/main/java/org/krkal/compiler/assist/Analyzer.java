package org.krkal.compiler.assist;

import com.google.common.collect.ImmutableList;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.krkal.compiler.backend.Workers;
import org.krkal.compiler.dialect.Dialect;
import org.krkal.compiler.internal.assemble.CheckedProject;
import org.krkal.compiler.internal.assemble.FrontEnd;
import org.krkal.compiler.internal.assemble.TypedProject;
import org.krkal.compiler.internal.include.HeadedFile;
import org.krkal.compiler.internal.include.IncludeSearch;
import org.krkal.compiler.internal.include.ParseCache;
import org.krkal.compiler.internal.library.Library;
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

  private final Library library;
  private final ParseCache cache = new ParseCache();
  private final Dialect dialect;
  private final FrontEnd frontEnd;
  private Optional<TypedProject> lastWhole = Optional.empty();

  /** An analyser of the project in the file {@code project}. */
  public Analyzer(Path project, List<Path> includeFolders, Dialect dialect) {
    this(project, includeFolders, dialect, Analyzer.class.getClassLoader());
  }

  /** An analyser that looks for providers of components in {@code providers}. */
  public Analyzer(Path project, List<Path> includeFolders, Dialect dialect, ClassLoader providers) {
    this.project = project;
    this.includeFolders = ImmutableList.copyOf(includeFolders);
    this.library = new Library(providers);
    this.dialect = dialect;
    this.frontEnd = new FrontEnd(dialect, library, true);
  }

  /**
   * Analyses the text that {@code reader} gives. Only the code that the edits since the last time
   * affect is bound again.
   *
   * @throws IOException if the project file cannot be read
   */
  public synchronized Analysis analyse(SourceReader reader) throws IOException {
    Outcome<ImmutableList<HeadedFile>> files =
        Workers.call(IncludeSearch.start(project, includeFolders, library, dialect, reader, cache));
    if (files.hasErrors()) {
      return new Analysis(files.value(), files.diagnostics(), Optional.empty(), lastWhole);
    }
    CheckedProject checked = Workers.call(() -> check(files));
    return new Analysis(files.value(), checked.diagnostics(), Optional.of(checked), lastWhole);
  }

  private CheckedProject check(Outcome<ImmutableList<HeadedFile>> files) {
    Outcome<TypedProject> typed = frontEnd.declare(files);
    // A brace that is not closed yet can hide half a file, just when completion is wanted.
    if (lastWhole.isEmpty()
        || typed.diagnostics().stream().noneMatch(report -> report.code() == Code.SYNTAX)) {
      lastWhole = Optional.of(typed.value());
    }
    return frontEnd.check(typed);
  }
}
