package org.krkal.compiler.internal.assemble;

import static com.google.common.collect.ImmutableMap.toImmutableMap;
import static com.google.common.collect.ImmutableSet.toImmutableSet;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Iterables;
import com.google.common.collect.Maps;
import com.google.common.collect.Streams;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.krkal.compiler.backend.Workers;
import org.krkal.compiler.internal.bind.BoundFile;
import org.krkal.compiler.internal.bind.Changes;
import org.krkal.compiler.internal.bind.CodeBinder;
import org.krkal.compiler.internal.declare.Declarations;
import org.krkal.compiler.internal.declare.DeclaredFile;
import org.krkal.compiler.internal.edit.NameTableEdits;
import org.krkal.compiler.internal.include.HeadedFile;
import org.krkal.compiler.internal.lint.StartLint;
import org.krkal.compiler.internal.names.NameUse;
import org.krkal.compiler.internal.names.ResolvedIdentifier;
import org.krkal.compiler.ir.Program;
import org.krkal.compiler.ir.Routine;
import org.krkal.compiler.model.SourceUnit;
import org.krkal.filesystem.SourceFile;
import org.krkal.lexer.diag.Diagnostic;
import org.krkal.lexer.diag.DiagnosticLog;
import org.krkal.lexer.diag.Outcome;
import org.krkal.lexer.internal.advice.ReservedWords;

/** A project whose code is bound and checked, file by file. */
public final class CheckedProject {
  private final TypedProject project;
  private final ImmutableMap<SourceFile, BoundFile> files;
  private final LintedFiles linted = new LintedFiles();
  private final Outcome<TypedProject> outcome;

  /**
   * Binds, on all cores, the code that {@code earlier} lacks or that the edit since has affected.
   */
  CheckedProject(
      Outcome<TypedProject> typed, boolean notesLocals, Optional<CheckedProject> earlier) {
    DiagnosticLog log = new DiagnosticLog();
    project = log.take(typed);
    Optional<Changes> changes =
        earlier
            .filter(before -> !HeadedFile.declareTheSame(before.project.files(), project.files()))
            .map(before -> Changes.between(before.project.environment(), project.environment()));
    files =
        bind(
            new CodeBinder(project.constants(), notesLocals, changes),
            earlier.map(before -> before.files).orElse(ImmutableMap.of()));
    files.values().forEach(file -> log.take(file.code()));
    earlier.ifPresent(before -> linted.keep(before.linted, files.values().asList(), changes));
    if (!log.hasErrors()) {
      linted.lint(files.values().asList(), project, log);
    }
    for (DeclaredFile file : declarations().files()) {
      if (file.syntax().header().pins().stream().anyMatch(pin -> pin.oldMark() != null)) {
        nameTable(file).returnedNames().forEach(log::report);
      }
    }
    project.files().forEach(file -> file.allowComments().mistakes().forEach(log::report));
    outcome =
        new Outcome<>(
            project,
            AllowedWarnings.without(
                project.files(), ReservedWords.withoutEchoes(log.finish(project).diagnostics())));
  }

  private Declarations declarations() {
    return project.environment().declarations();
  }

  private ImmutableMap<SourceFile, BoundFile> bind(
      CodeBinder binder, Map<SourceFile, BoundFile> earlier) {
    return Maps.uniqueIndex(
        Workers.map(declarations().files(), file -> binder.bind(file, earlier.get(file.source()))),
        file -> file.declared().source());
  }

  /** What the project declares. */
  public TypedProject project() {
    return project;
  }

  /** Every mistake. */
  public ImmutableList<Diagnostic> diagnostics() {
    return outcome.diagnostics();
  }

  /** The warnings that matter only if the project is run. */
  public ImmutableList<Diagnostic> warningsForRun() {
    Optional<Diagnostic> warning =
        StartLint.check(declarations(), project.environment().graph(), diagnostics());
    return AllowedWarnings.without(project.files(), warning.stream().toList());
  }

  /** The program; nothing if there is an error. */
  public Optional<Program> program() {
    if (outcome.hasErrors()) {
      return Optional.empty();
    }
    ImmutableList.Builder<Routine> routines = ImmutableList.builder();
    files.values().forEach(file -> routines.addAll(file.code().value()));
    return Optional.of(
        new Program(project.types(), project.environment().dialect(), routines.build()));
  }

  /** How each file's {@code #names} table compares with the names that it uses. */
  public ImmutableMap<SourceUnit, NameTableEdits> nameTables() {
    return declarations().files().stream()
        .collect(toImmutableMap(file -> file.syntax().unit(), this::nameTable));
  }

  private NameTableEdits nameTable(DeclaredFile file) {
    return new NameTableEdits(
        file.syntax(),
        namesIn(file.source())
            .flatMap(use -> use.unversionedParts().stream())
            .collect(toImmutableSet()));
  }

  /** The identifiers of a file that stand for something, in order. */
  public ImmutableList<ResolvedIdentifier> identifiers(SourceFile file) {
    // A safe parameter is noted twice, and its body knows more.
    Map<Integer, ResolvedIdentifier> byOffset = new TreeMap<>();
    namesIn(file)
        .flatMap(use -> use.identifiers().stream())
        .forEachOrdered(identifier -> byOffset.put(identifier.span().start(), identifier));
    return ImmutableList.copyOf(byOffset.values());
  }

  private Stream<NameUse> namesIn(SourceFile file) {
    BoundFile bound = files.get(file);
    return bound == null
        ? Stream.empty()
        : Streams.stream(
            Iterables.concat(bound.declared().uses(), project.namesIn(file), bound.names()));
  }
}
