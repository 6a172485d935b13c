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
import java.util.function.Supplier;
import org.krkal.compiler.backend.Workers;
import org.krkal.compiler.dialect.Dialect;
import org.krkal.compiler.internal.assemble.CheckedProject;
import org.krkal.compiler.internal.assemble.FrontEnd;
import org.krkal.compiler.internal.assemble.TypedProject;
import org.krkal.compiler.internal.edit.NameTableEdits;
import org.krkal.compiler.internal.include.HeadedFile;
import org.krkal.compiler.internal.include.Inclusions;
import org.krkal.compiler.internal.lint.ExternBan;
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
  private final FrontEnd frontEnd;
  private final Dialect dialect;

  private final boolean allowsExterns;

  private final Supplier<Outcome<ImmutableList<HeadedFile>>> files;
  private final Supplier<Outcome<Optional<TypedProject>>> types = stage(this::declare);
  private final Supplier<Optional<CheckedProject>> code = stage(this::check);
  private final Supplier<Outcome<Optional<Program>>> program = stage(this::assemble);
  private final Supplier<ImmutableList<Diagnostic>> diagnostics = stage(this::diagnose);

  /** {@code frontEnd} is shared by the compilations of one project. */
  Compilation(
      Supplier<Outcome<ImmutableList<HeadedFile>>> search,
      FrontEnd frontEnd,
      Dialect dialect,
      boolean allowsExterns) {
    this.frontEnd = frontEnd;
    this.dialect = dialect;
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

  /** The diagnostics of {@link #program()}. */
  public ImmutableList<Diagnostic> diagnostics() {
    return diagnostics.get();
  }

  /**
   * The further warnings that matter only if the project is run, such as a missing {@code @Main}.
   */
  public ImmutableList<Diagnostic> warningsForRun() {
    return program()
        .value()
        .flatMap(valid -> code.get())
        .map(CheckedProject::warningsForRun)
        .orElse(ImmutableList.of());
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
    TypedProject project = log.take(frontEnd.declare(files.get()));
    if (!allowsExterns) {
      ExternBan.violations(project.types()).forEach(log::report);
    }
    return inSourceOrder(log.finish(Optional.of(project)));
  }

  private Optional<CheckedProject> check() {
    return types.get().value().map(project -> frontEnd.check(types.get().map(present -> project)));
  }

  private Outcome<Optional<Program>> assemble() {
    return new Outcome<>(code.get().flatMap(CheckedProject::program), diagnostics());
  }

  private ImmutableList<Diagnostic> diagnose() {
    return code.get()
        .map(checked -> inSourceOrder(checked.diagnostics()))
        .orElseGet(() -> types.get().diagnostics());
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
