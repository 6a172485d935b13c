package org.krkal.compiler;

import static com.google.common.collect.ImmutableList.toImmutableList;

import com.google.common.base.Suppliers;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Maps;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.krkal.compiler.backend.Workers;
import org.krkal.compiler.dialect.Dialect;
import org.krkal.compiler.internal.assemble.ProgramBinder;
import org.krkal.compiler.internal.assemble.TypedProject;
import org.krkal.compiler.internal.bind.Environment;
import org.krkal.compiler.internal.declare.DeclarationCollector;
import org.krkal.compiler.internal.declare.Declarations;
import org.krkal.compiler.internal.edit.NameTableEdits;
import org.krkal.compiler.internal.include.HeadedFile;
import org.krkal.compiler.internal.include.IncludeLoader;
import org.krkal.compiler.internal.include.IncludeSearch;
import org.krkal.compiler.internal.include.ParseCache;
import org.krkal.compiler.internal.include.ParsedFile;
import org.krkal.compiler.internal.inherit.DependencyResolver;
import org.krkal.compiler.internal.inherit.Inheritance;
import org.krkal.compiler.internal.lint.Lints;
import org.krkal.compiler.ir.Program;
import org.krkal.compiler.model.ClassInfo;
import org.krkal.compiler.model.KsidName;
import org.krkal.compiler.model.NameGraph;
import org.krkal.compiler.model.SourceUnit;
import org.krkal.compiler.model.TypeInformation;
import org.krkal.filesystem.SourceFile;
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
  private final Supplier<Outcome<ImmutableList<HeadedFile>>> files;
  private final Supplier<Outcome<Optional<TypedProject>>> types;
  private final Supplier<Outcome<Optional<Program>>> program;

  Compilation(SourceFile root, IncludeLoader loader, ParseCache cache, Dialect dialect) {
    files = stage(() -> IncludeSearch.from(root, loader, cache));
    types = stage(() -> declare(cache, dialect));
    program = stage(() -> check(cache));
  }

  /** The files to compile, each after those it includes. */
  public Outcome<ImmutableList<SourceUnit>> files() {
    return files
        .get()
        .map(found -> found.stream().map(HeadedFile::unit).collect(toImmutableList()));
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
   * The edits that would fix the version of every name in each file's {@code #names} table, for the
   * files that need any; empty if there is an error.
   */
  public Outcome<Optional<ImmutableMap<SourceUnit, ImmutableList<TextEdit>>>> nameTableEdits() {
    return program()
        .map(
            valid -> valid.flatMap(unused -> types.get().value()).map(Compilation::nameTableEdits));
  }

  private static ImmutableMap<SourceUnit, ImmutableList<TextEdit>> nameTableEdits(
      TypedProject project) {
    return ImmutableMap.copyOf(
        Maps.filterValues(
            Maps.transformValues(project.nameTables(), NameTableEdits::edits),
            edits -> !edits.isEmpty()));
  }

  private Outcome<Optional<TypedProject>> declare(ParseCache cache, Dialect dialect) {
    DiagnosticLog log = new DiagnosticLog();
    ImmutableList<HeadedFile> found = log.take(files.get());
    if (files.get().hasErrors()) {
      // Going on would report every use of what the missing files declare.
      return log.finish(Optional.empty());
    }
    ImmutableList<ParsedFile> parsed = log.take(cache.declarations(found));
    Declarations declarations = log.take(DeclarationCollector.collect(parsed, dialect));
    NameGraph graph = log.take(DependencyResolver.resolve(declarations));
    ImmutableMap<KsidName, ClassInfo> classes = log.take(Inheritance.resolve(declarations, graph));
    TypedProject project =
        log.take(
            TypedProject.complete(new Environment(declarations, graph, classes, dialect), cache));
    return inSourceOrder(log.finish(Optional.of(project)));
  }

  private Outcome<Optional<Program>> check(ParseCache cache) {
    DiagnosticLog log = new DiagnosticLog();
    Optional<Program> checked =
        log.take(types.get()).map(project -> log.take(ProgramBinder.bind(project, cache)));
    Optional<Program> valid = checked.filter(unused -> !log.hasErrors());
    valid.map(Lints::check).ifPresent(warnings -> warnings.forEach(log::report));
    types
        .get()
        .value()
        .ifPresent(
            project ->
                project
                    .nameTables()
                    .values()
                    .forEach(table -> table.returnedNames().forEach(log::report)));
    return inSourceOrder(log.finish(valid));
  }

  private <T> Outcome<T> inSourceOrder(Outcome<T> outcome) {
    if (outcome.diagnostics().size() < 2) {
      return outcome;
    }
    List<SourceFile> order = files.get().value().stream().map(file -> file.unit().file()).toList();
    Comparator<Span> position =
        Comparator.<Span>comparingInt(span -> order.indexOf(span.file()))
            .thenComparingInt(Span::start);
    return new Outcome<>(
        outcome.value(),
        ImmutableList.sortedCopyOf(
            Comparator.comparing(Diagnostic::span, position), outcome.diagnostics()));
  }

  private static <T> Supplier<T> stage(Supplier<T> work) {
    return Suppliers.memoize(() -> Workers.call(work));
  }
}
