package org.krkal.compiler;

import static com.google.common.collect.ImmutableList.toImmutableList;

import com.google.common.base.Suppliers;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Maps;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.krkal.compiler.backend.Workers;
import org.krkal.compiler.dialect.Dialect;
import org.krkal.compiler.internal.assemble.CheckedProject;
import org.krkal.compiler.internal.assemble.TypedProject;
import org.krkal.compiler.internal.edit.NameTableEdits;
import org.krkal.compiler.internal.include.HeadedFile;
import org.krkal.compiler.internal.include.Inclusions;
import org.krkal.compiler.internal.include.ParseCache;
import org.krkal.compiler.internal.library.Library;
import org.krkal.compiler.internal.lint.ExternBan;
import org.krkal.compiler.internal.names.Occurrences;
import org.krkal.compiler.ir.Program;
import org.krkal.compiler.model.Inclusion;
import org.krkal.compiler.model.SourceUnit;
import org.krkal.compiler.model.TypeInformation;
import org.krkal.filesystem.TextEdit;
import org.krkal.lexer.diag.Diagnostic;
import org.krkal.lexer.diag.DiagnosticLog;
import org.krkal.lexer.diag.Outcome;
import org.krkal.lexer.diag.Span;

/**
 * One compilation of one project. Each stage runs once, when its result is first asked for, and
 * each result carries the diagnostics of the stages before it, in source order.
 */
public final class Compilation {
  private final ParseCache cache;
  private final Dialect dialect;
  private final Library library;
  private final boolean allowsExterns;
  private final AtomicReference<@Nullable CheckedProject> lastChecked;
  private final Supplier<Outcome<ImmutableList<HeadedFile>>> files;
  private final Supplier<Outcome<Optional<TypedProject>>> types = stage(this::declare);
  private final Supplier<Optional<CheckedProject>> code = stage(this::check);
  private final Supplier<Outcome<Optional<Program>>> program = stage(this::assemble);
  private final Supplier<ImmutableList<Diagnostic>> diagnostics = stage(this::diagnose);

  /**
   * {@code lastChecked} is shared by the compilations of one project, and holds the latest whole
   * one.
   */
  Compilation(
      Supplier<Outcome<ImmutableList<HeadedFile>>> search,
      ParseCache cache,
      Dialect dialect,
      Library library,
      boolean allowsExterns,
      AtomicReference<@Nullable CheckedProject> lastChecked) {
    this.cache = cache;
    this.dialect = dialect;
    this.library = library;
    this.lastChecked = lastChecked;
    this.files = stage(search);
    this.allowsExterns = allowsExterns;
  }

  /** The dialect that the project is read in. */
  public Dialect dialect() {
    return dialect;
  }

  /** The files to compile, each after those it includes. */
  public Outcome<ImmutableList<SourceUnit>> files() {
    return files
        .get()
        .map(found -> found.stream().map(HeadedFile::unit).collect(toImmutableList()));
  }

  /** The {@code include} lines of those files, and which of them were redirected. */
  public ImmutableList<Inclusion> inclusions() {
    return Inclusions.of(files.get().value());
  }

  /**
   * What the project declares, as far as its errors allow; empty if its files are not all there.
   */
  public Outcome<Optional<TypeInformation>> types() {
    return types.get().map(project -> project.map(TypedProject::types));
  }

  /** The checked program; empty if there is any error. */
  public Outcome<Optional<Program>> program() {
    return program.get();
  }

  /**
   * The diagnostics of {@link #program()}. If only method bodies have changed since this compiler
   * last checked the project, only their files are looked at again.
   */
  public ImmutableList<Diagnostic> diagnostics() {
    return diagnostics.get();
  }

  /**
   * The edits that would fix the version of every name in each file's {@code #names} table, for the
   * files that need any; empty if there is an error.
   */
  public Outcome<Optional<ImmutableMap<SourceUnit, ImmutableList<TextEdit>>>> nameTableEdits() {
    return program()
        .map(valid -> valid.flatMap(unused -> code.get()).map(Compilation::nameTableEdits));
  }

  private static ImmutableMap<SourceUnit, ImmutableList<TextEdit>> nameTableEdits(
      CheckedProject project) {
    return ImmutableMap.copyOf(
        Maps.filterValues(
            Maps.transformValues(project.nameTables(), NameTableEdits::edits),
            edits -> !edits.isEmpty()));
  }

  private Outcome<Optional<TypedProject>> declare() {
    if (files.get().hasErrors()) {
      // Going on would report every use of what the missing files declare.
      return files.get().map(found -> Optional.empty());
    }
    DiagnosticLog log = new DiagnosticLog();
    TypedProject project =
        log.take(TypedProject.declare(files.get(), cache, dialect, library, Occurrences.ignored()));
    if (!allowsExterns) {
      ExternBan.violations(project.types()).forEach(log::report);
    }
    return inSourceOrder(log.finish(Optional.of(project)));
  }

  private Optional<CheckedProject> check() {
    Optional<CheckedProject> checked =
        types
            .get()
            .value()
            .map(project -> new CheckedProject(types.get().map(present -> project), cache));
    checked.ifPresent(lastChecked::set);
    return checked;
  }

  private Outcome<Optional<Program>> assemble() {
    return code.get()
        .map(checked -> inSourceOrder(checked.program()))
        .orElseGet(() -> types.get().map(none -> Optional.empty()));
  }

  private ImmutableList<Diagnostic> diagnose() {
    return Optional.ofNullable(lastChecked.get())
        .filter(earlier -> !files.get().hasErrors())
        .flatMap(earlier -> earlier.recheck(files.get().value()))
        .map(revision -> inSourceOrder(revision.diagnostics()))
        .orElseGet(() -> program().diagnostics());
  }

  private <T> Outcome<T> inSourceOrder(Outcome<T> outcome) {
    return new Outcome<>(outcome.value(), inSourceOrder(outcome.diagnostics()));
  }

  private ImmutableList<Diagnostic> inSourceOrder(List<Diagnostic> unordered) {
    Map<Path, Integer> rank = new HashMap<>();
    files.get().value().forEach(file -> rank.put(file.unit().file().path(), rank.size()));
    Comparator<Span> position =
        Comparator.<Span>comparingInt(span -> rank.getOrDefault(span.file().path(), 0))
            .thenComparingInt(Span::start);
    return ImmutableList.sortedCopyOf(Comparator.comparing(Diagnostic::span, position), unordered);
  }

  private static <T> Supplier<T> stage(Supplier<T> work) {
    return Suppliers.memoize(() -> Workers.call(work));
  }
}
