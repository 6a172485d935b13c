package org.krkal.cpp.internal.output;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Interner;
import com.google.common.collect.Interners;
import com.google.common.collect.Iterables;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Maps;
import com.google.common.collect.Multimaps;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.krkal.compiler.backend.Workers;
import org.krkal.compiler.ir.Program;
import org.krkal.compiler.ir.Routine;
import org.krkal.compiler.model.SourceUnit;
import org.krkal.cpp.internal.body.RoutineEmitter;
import org.krkal.cpp.internal.dispatch.Shapes;
import org.krkal.cpp.internal.layout.ProgramPlan;
import org.krkal.cpp.internal.tables.FileTable;
import org.krkal.cpp.internal.tables.ProgramTable;
import org.krkal.cpp.internal.unit.CallShape;
import org.krkal.cpp.internal.unit.CppFragment;
import org.krkal.cpp.internal.unit.FragmentBuilder;
import org.krkal.cpp.internal.unit.UnitPacker;
import org.krkal.filesystem.SourceFile;

/** Emits a whole program, and decides which of its fragments share a file. */
public final class GeneratedSources {
  private final ProgramPlan plan;
  private final Interner<String> declarations = Interners.newStrongInterner();

  private GeneratedSources(ProgramPlan plan) {
    this.plan = plan;
  }

  /**
   * The text of each generated file, by its name without an extension. With {@code release}, all
   * code is in one file, so that the C++ compiler can inline across source files.
   */
  public static ImmutableMap<String, String> of(Program program, boolean release) {
    return new GeneratedSources(new ProgramPlan(program, release)).emit(release);
  }

  private ImmutableMap<String, String> emit(boolean release) {
    ListMultimap<SourceFile, Routine> routines =
        Multimaps.index(plan.routines(), routine -> routine.origin().span().file());
    Map<String, CppFragment> externs =
        byKey(
            plan.routines().stream().filter(GeneratedSources::isUserExtern).toList(),
            routine -> plan.identifiers().of("e", routine.origin()),
            (routine, fragment) -> new RoutineEmitter(fragment).emit(routine));
    List<SourceFile> files = plan.types().units().stream().map(SourceUnit::file).toList();
    Map<String, CppFragment> code =
        byKey(files, this::keyOf, (file, fragment) -> emitFile(file, routines.get(file), fragment));
    Map<String, CallShape> shapes = new TreeMap<>();
    code.values().forEach(fragment -> shapes.putAll(fragment.shapes()));
    Map<String, CppFragment> calls =
        byKey(
            List.copyOf(shapes.values()),
            CallShape::function,
            new Shapes(plan, shapes.values())::emit);
    FragmentBuilder root = new FragmentBuilder(plan);
    new ProgramTable(root).emit();

    UnitPacker packer = new UnitPacker();
    packer.add("tables", root.finish(declarations));
    // Calls come first, so that no #line attributes them to a source file.
    if (release) {
      packer.spread(
          "tables",
          byKey(files, this::keyOf, (file, fragment) -> new FileTable(fragment, file).emit()));
      Iterables.concat(calls.values(), code.values())
          .forEach(fragment -> packer.add("code", fragment));
    } else {
      Map<String, CppFragment> tiny = Maps.filterValues(code, UnitPacker::isTiny);
      packer.spread(
          "code",
          ImmutableMap.<String, CppFragment>builder().putAll(calls).putAll(tiny).buildOrThrow());
      Maps.filterKeys(code, file -> !tiny.containsKey(file)).forEach(packer::add);
    }
    packer.addExterns(release ? "code" : "externs", externs.values());
    return packer.pack();
  }

  private static boolean isUserExtern(Routine routine) {
    return routine instanceof Routine.Extern extern && extern.asNative().isEmpty();
  }

  private String keyOf(SourceFile file) {
    return plan.identifiers().of("file", file);
  }

  /** In a default build a file's table goes with its code, and shares its declarations. */
  private void emitFile(SourceFile file, List<Routine> routines, FragmentBuilder fragment) {
    Optional<FileTable> table =
        plan.isRelease() ? Optional.empty() : Optional.of(new FileTable(fragment, file));
    routines.stream()
        .filter(routine -> !isUserExtern(routine))
        .forEach(new RoutineEmitter(fragment)::emit);
    table.ifPresent(FileTable::emit);
  }

  /** One fragment for each item, written on all cores. */
  private <T> Map<String, CppFragment> byKey(
      List<T> items, Function<T, String> keyOf, BiConsumer<T, FragmentBuilder> fill) {
    Map<String, CppFragment> fragments = new LinkedHashMap<>();
    Workers.map(
            items,
            item -> {
              FragmentBuilder fragment = new FragmentBuilder(plan);
              fill.accept(item, fragment);
              return Map.entry(keyOf.apply(item), fragment.finish(declarations));
            })
        .forEach(entry -> fragments.put(entry.getKey(), entry.getValue()));
    return fragments;
  }
}
