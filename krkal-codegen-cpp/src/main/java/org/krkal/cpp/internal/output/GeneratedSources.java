package org.krkal.cpp.internal.output;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Equivalence;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Iterables;
import com.google.common.collect.Maps;
import com.google.common.collect.Streams;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.krkal.compiler.backend.Workers;
import org.krkal.compiler.ir.Program;
import org.krkal.compiler.ir.Routine;
import org.krkal.compiler.model.SourceUnit;
import org.krkal.cpp.internal.body.RoutineEmitter;
import org.krkal.cpp.internal.debug.ClassStructs;
import org.krkal.cpp.internal.dispatch.Shapes;
import org.krkal.cpp.internal.layout.BuildKind;
import org.krkal.cpp.internal.layout.ProgramPlan;
import org.krkal.cpp.internal.tables.FileTable;
import org.krkal.cpp.internal.tables.ProgramTable;
import org.krkal.cpp.internal.unit.CallShape;
import org.krkal.cpp.internal.unit.CppFragment;
import org.krkal.cpp.internal.unit.FragmentBuilder;
import org.krkal.cpp.internal.unit.FragmentCache;
import org.krkal.cpp.internal.unit.UnitPacker;
import org.krkal.filesystem.SourceFile;

/** Emits a whole program, and decides which of its fragments share a file. */
public final class GeneratedSources {
  private final ProgramPlan plan;
  private final FragmentCache cache;

  private GeneratedSources(ProgramPlan plan, FragmentCache cache) {
    this.plan = plan;
    this.cache = cache;
  }

  /**
   * The text of each generated file, by its name without an extension, with as much as {@code
   * cache} has from an earlier build. All optimised code is in one file, so that the C++ compiler
   * can inline across source files.
   */
  public static ImmutableMap<String, String> of(
      Program program, BuildKind kind, FragmentCache cache) {
    return of(program, kind, OptionalInt.empty(), cache);
  }

  /** The same in {@code fileCount} parts, beside the optimised file, whatever the program holds. */
  public static ImmutableMap<String, String> of(
      Program program, BuildKind kind, OptionalInt fileCount, FragmentCache cache) {
    return new GeneratedSources(cache.plan(program, kind), cache).emit(fileCount);
  }

  private ImmutableMap<String, String> emit(OptionalInt fileCount) {
    List<SourceFile> files = plan.types().units().stream().map(SourceUnit::file).toList();
    Map<String, CppFragment> code =
        onAllCores(
            files,
            this::keyOf,
            file -> cache.writeUnlessKept(file, plan, fragment -> emitFile(file, fragment)));
    UnitPacker packer = new UnitPacker();
    packer.add("tables", cache.write(plan, fragment -> new ProgramTable(fragment).emit()));
    if (plan.isRelease()) {
      packer.spread(
          "tables",
          byKey(files, this::keyOf, (file, fragment) -> new FileTable(fragment, file).emit()));
      packAsOne(code, packer);
    } else {
      packByFile(code, packer);
    }
    if (plan.kind().hasViews()) {
      packer.add("tables", cache.write(plan, fragment -> new ClassStructs(fragment).emit()));
    }
    packer.addExterns(plan.isRelease() ? "code" : "externs", externs().values());
    fileCount.ifPresent(count -> packer.joinInto(count, BuildLayout.OPTIMISED));
    return packer.pack(cache);
  }

  /** Calls come first in a file, so that no #line attributes them to a source file. */
  private void packAsOne(Map<String, CppFragment> code, UnitPacker packer) {
    Collection<CallShape> shapes = shapesIn(code.values()).values();
    Map<String, CppFragment> calls =
        byKey(List.copyOf(shapes), CallShape::function, new Shapes(plan, shapes)::emit);
    Iterables.concat(calls.values(), code.values())
        .forEach(fragment -> packer.add("code", fragment));
  }

  private void packByFile(Map<String, CppFragment> code, UnitPacker packer) {
    CppFragment busy =
        cache.writeBusy(
            plan, fragment -> plan.busyRoutines().forEach(new RoutineEmitter(fragment)::emit));
    Map<String, CallShape> used = shapesIn(Iterables.concat(code.values(), List.of(busy)));
    Shapes shapes = new Shapes(plan, used.values());
    if (!busy.code().isEmpty()) {
      for (CallShape shape : busy.shapes().values()) {
        packer.add(
            BuildLayout.OPTIMISED, cache.writeBusy(plan, fragment -> shapes.emit(shape, fragment)));
      }
      packer.add(BuildLayout.OPTIMISED, busy);
    }
    used.keySet().removeAll(busy.shapes().keySet());
    Map<String, CppFragment> calls =
        byKey(List.copyOf(used.values()), CallShape::function, shapes::emit);
    Map<String, CppFragment> tiny = Maps.filterValues(code, UnitPacker::isTiny);
    packer.spread(
        "code",
        ImmutableMap.<String, CppFragment>builder().putAll(calls).putAll(tiny).buildOrThrow());
    Maps.filterKeys(code, file -> !tiny.containsKey(file)).forEach(packer::add);
  }

  private static Map<String, CallShape> shapesIn(Iterable<CppFragment> fragments) {
    Map<String, CallShape> shapes = new TreeMap<>();
    fragments.forEach(fragment -> shapes.putAll(fragment.shapes()));
    return shapes;
  }

  private Map<String, CppFragment> externs() {
    return byKey(
        plan.routines().stream().filter(ProgramPlan::isUsersCpp).toList(),
        routine -> plan.identifiers().of("e", routine.origin()),
        (routine, fragment) -> new RoutineEmitter(fragment).emit(routine));
  }

  private String keyOf(SourceFile file) {
    return plan.identifiers().of("file", file);
  }

  /** In a default build a file's table goes with its code, and shares its declarations. */
  private static void emitFile(SourceFile file, FragmentBuilder fragment) {
    // The compiler gives the same routine again if an edit has not affected it.
    Equivalence<Iterable<Routine>> sameRoutines = Equivalence.identity().pairwise();
    Iterable<Routine> routines =
        fragment.read(plan -> sameRoutines.wrap(plan.routinesIn(file))).get();
    Optional<FileTable> table =
        fragment.isOptimised() ? Optional.empty() : Optional.of(new FileTable(fragment, file));
    if (!fragment.isOptimised() && !Iterables.isEmpty(requireNonNull(routines))) {
      fragment.settleIn(file);
    }
    Streams.stream(requireNonNull(routines))
        .filter(routine -> !ProgramPlan.isUsersCpp(routine))
        .forEach(new RoutineEmitter(fragment)::emit);
    table.ifPresent(FileTable::emit);
  }

  /** One fragment for each item, written on all cores. */
  private <T> Map<String, CppFragment> byKey(
      List<T> items, Function<T, String> keyOf, BiConsumer<T, FragmentBuilder> fill) {
    return onAllCores(
        items, keyOf, item -> cache.write(plan, fragment -> fill.accept(item, fragment)));
  }

  private static <T> Map<String, CppFragment> onAllCores(
      List<T> items, Function<T, String> keyOf, Function<T, CppFragment> write) {
    Map<String, CppFragment> fragments = new LinkedHashMap<>();
    Workers.map(items, item -> Map.entry(keyOf.apply(item), write.apply(item)))
        .forEach(entry -> fragments.put(entry.getKey(), entry.getValue()));
    return fragments;
  }
}
