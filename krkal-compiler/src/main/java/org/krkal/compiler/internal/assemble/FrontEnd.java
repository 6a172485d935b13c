package org.krkal.compiler.internal.assemble;

import com.google.common.collect.ImmutableList;
import java.util.Optional;
import org.krkal.compiler.dialect.Dialect;
import org.krkal.compiler.internal.include.HeadedFile;
import org.krkal.compiler.internal.library.Library;
import org.krkal.lexer.diag.DiagnosticLog;
import org.krkal.lexer.diag.Outcome;

/**
 * Checks successive states of one project, and keeps the latest results so that the next state
 * costs what it changes. Any earlier result is a sound start, so threads need not agree on which is
 * the latest.
 */
public final class FrontEnd {
  private final Dialect dialect;
  private final Library library;
  private final boolean notesLocals;
  private volatile Optional<TypedProject> lastTyped = Optional.empty();
  private volatile Optional<CheckedProject> lastChecked = Optional.empty();

  /** {@code notesLocals} is for an editor, which asks where locals are used. */
  public FrontEnd(Dialect dialect, Library library, boolean notesLocals) {
    this.dialect = dialect;
    this.library = library;
    this.notesLocals = notesLocals;
  }

  /** What {@code files} declare. */
  public Outcome<TypedProject> declare(Outcome<ImmutableList<HeadedFile>> files) {
    DiagnosticLog log = new DiagnosticLog();
    ImmutableList<HeadedFile> current = log.take(files);
    Optional<TypedProject> earlier = lastTyped;
    TypedProject project =
        earlier
            .filter(before -> before.files().equals(current))
            .orElseGet(() -> new TypedProject(current, dialect, library, earlier));
    lastTyped = Optional.of(project);
    project.diagnostics().forEach(log::report);
    return new Outcome<>(
        project, AllowedWarnings.without(current, log.finish(project).diagnostics()));
  }

  /** The code of a project that this front end has declared. */
  public CheckedProject check(Outcome<TypedProject> typed) {
    CheckedProject checked = new CheckedProject(typed, notesLocals, lastChecked);
    lastChecked = Optional.of(checked);
    return checked;
  }
}
