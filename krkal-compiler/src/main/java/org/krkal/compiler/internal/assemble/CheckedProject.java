package org.krkal.compiler.internal.assemble;

import static com.google.common.collect.ImmutableList.toImmutableList;

import com.google.common.base.Suppliers;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Multimaps;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentMap;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.krkal.compiler.backend.Workers;
import org.krkal.compiler.dispatch.Dispatcher;
import org.krkal.compiler.internal.bind.RoutineBinder;
import org.krkal.compiler.internal.declare.Declarations;
import org.krkal.compiler.internal.edit.NameTableEdits;
import org.krkal.compiler.internal.include.HeadedFile;
import org.krkal.compiler.internal.include.ParseCache;
import org.krkal.compiler.internal.include.ParsedFile;
import org.krkal.compiler.internal.lint.CallLint;
import org.krkal.compiler.internal.lint.FileLints;
import org.krkal.compiler.internal.names.Occurrences;
import org.krkal.compiler.ir.Program;
import org.krkal.compiler.ir.Routine;
import org.krkal.compiler.model.SourceUnit;
import org.krkal.filesystem.SourceFile;
import org.krkal.lexer.diag.DiagnosticLog;
import org.krkal.lexer.diag.Outcome;
import org.krkal.lexer.diag.Span;

/**
 * A project whose code is bound and checked, file by file.
 *
 * <p>What a body means depends on declarations alone. So after an edit that changes only bodies,
 * everything here still holds except for the edited files, and {@link #recheck} does just those.
 */
public final class CheckedProject {
  private final TypedProject project;
  private final Outcome<TypedProject> typed;
  private final ParseCache cache;
  private final ListMultimap<SourceFile, Declarations.Item> items;
  private final ListMultimap<SourceFile, Declarations.DataBlock> dataBlocks;
  private final Dispatcher dispatcher;
  private final CallLint callLint;
  private final ImmutableList<BoundFile> files;
  private final ImmutableMap<SourceUnit, NameTableEdits> nameTables;
  private final ConcurrentMap<Path, Rebound> latestEdits = new ConcurrentHashMap<>();

  /** The code of one version of one file. It is linted only if the whole project has no error. */
  private record BoundFile(Outcome<ImmutableList<Routine>> code, Supplier<FileLints> lints) {}

  private record Rebound(Revision.Edited edited, BoundFile file) {}

  /** Binds all the code of a project, on all cores. */
  public CheckedProject(Outcome<TypedProject> typed, ParseCache cache) {
    this.typed = typed;
    this.project = typed.value();
    this.cache = cache;
    Declarations declarations = project.environment().declarations();
    items = Multimaps.index(declarations.items(), item -> item.member().origin().span().file());
    dataBlocks = Multimaps.index(declarations.dataBlocks(), data -> data.body().file());
    dispatcher = new Dispatcher(project.types());
    callLint = new CallLint(project.types(), dispatcher);
    files = Workers.map(project.types().units(), unit -> bind(unit.file(), body -> body));
    nameTables = project.nameTables();
  }

  private BoundFile bind(SourceFile declared, UnaryOperator<Span> bodyOf) {
    DiagnosticLog log = new DiagnosticLog();
    RoutineBinder binder = new RoutineBinder(project.constants(), cache, bodyOf);
    ImmutableList.Builder<Routine> builder = ImmutableList.builder();
    items.get(declared).forEach(item -> log.take(binder.bind(item)).ifPresent(builder::add));
    dataBlocks.get(declared).forEach(data -> builder.add(log.take(binder.bind(data))));
    ImmutableList<Routine> routines = builder.build();
    return new BoundFile(
        log.finish(routines),
        Suppliers.memoize(() -> new FileLints(routines, callLint, dispatcher)));
  }

  /** The program, with every diagnostic; nothing if one of them is an error. */
  public Outcome<Optional<Program>> program() {
    DiagnosticLog log = diagnose(files);
    nameTables.values().forEach(table -> table.returnedNames().forEach(log::report));
    ImmutableList<Routine> routines =
        files.stream().flatMap(file -> file.code().value().stream()).collect(toImmutableList());
    return log.finish(
        log.hasErrors()
            ? Optional.empty()
            : Optional.of(new Program(project.types(), project.environment().dialect(), routines)));
  }

  /** How each file's {@code #names} table compares with the names that it uses. */
  public ImmutableMap<SourceUnit, NameTableEdits> nameTables() {
    return nameTables;
  }

  private DiagnosticLog diagnose(List<BoundFile> bound) {
    DiagnosticLog log = new DiagnosticLog();
    log.take(typed);
    bound.forEach(file -> log.take(file.code()));
    if (!log.hasErrors()) {
      FileLints.warnings(Workers.map(bound, file -> file.lints().get())).forEach(log::report);
    }
    return log;
  }

  /** A later state of the project, if only bodies have changed since this one. */
  public Optional<Revision> recheck(List<HeadedFile> current) {
    List<ParsedFile> original = project.environment().declarations().files();
    // Whether an old name has returned depends on all bodies of its file at once.
    if (current.size() != original.size()
        || original.stream().anyMatch(CheckedProject::hasOldNames)) {
      return Optional.empty();
    }
    List<BoundFile> bound = new ArrayList<>(files);
    Map<Path, Revision.Edited> edits = new HashMap<>();
    for (int i = 0; i < original.size(); i++) {
      SourceFile before = original.get(i).unit().file();
      if (!before.equals(current.get(i).unit().file())) {
        Optional<BodyEdit> edit = editBetween(original.get(i), current.get(i));
        if (edit.isEmpty()) {
          return Optional.empty();
        }
        Rebound rebound = rebind(edit.get());
        edits.put(before.path(), rebound.edited());
        bound.set(i, rebound.file());
      }
    }
    return Optional.of(new Revision(project, diagnose(bound).finish(bound).diagnostics(), edits));
  }

  /** The project as it is. */
  public Revision revision() {
    return new Revision(project, program().diagnostics(), Map.of());
  }

  private static boolean hasOldNames(ParsedFile file) {
    return file.header().pins().stream().anyMatch(pin -> pin.oldMark() != null);
  }

  private Optional<BodyEdit> editBetween(ParsedFile before, HeadedFile after) {
    boolean isSameFile = before.unit().file().path().equals(after.unit().file().path());
    return isSameFile
        ? BodyEdit.between(before, cache.declarations(after).value())
        : Optional.empty();
  }

  private Rebound rebind(BodyEdit edit) {
    return latestEdits.compute(
        edit.before().path(),
        (path, known) ->
            known != null && known.edited().edit().after().equals(edit.after())
                ? known
                : bindAgain(edit));
  }

  private Rebound bindAgain(BodyEdit edit) {
    BoundFile file = bind(edit.before(), edit::move);
    Occurrences occurrences = project.environment().names().occurrences();
    Revision.Edited edited = new Revision.Edited(edit, occurrences.in(edit.after()));
    occurrences.forget(edit.after());
    return new Rebound(edited, file);
  }
}
