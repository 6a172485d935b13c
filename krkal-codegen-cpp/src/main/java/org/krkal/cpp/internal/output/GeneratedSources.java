package org.krkal.cpp.internal.output;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Interner;
import com.google.common.collect.Interners;
import com.google.common.collect.Iterables;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Maps;
import com.google.common.collect.Multimaps;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.krkal.compiler.backend.Workers;
import org.krkal.compiler.ir.Program;
import org.krkal.compiler.ir.Routine;
import org.krkal.compiler.model.KsidName;
import org.krkal.compiler.model.SourceUnit;
import org.krkal.compiler.model.Symbol;
import org.krkal.cpp.internal.body.RoutineEmitter;
import org.krkal.cpp.internal.dispatch.ShapeEmitter;
import org.krkal.cpp.internal.layout.ProgramPlan;
import org.krkal.cpp.internal.tables.BodyTables;
import org.krkal.cpp.internal.tables.NameTables;
import org.krkal.cpp.internal.tables.ProgramTable;
import org.krkal.cpp.internal.unit.CallShape;
import org.krkal.cpp.internal.unit.CppFragment;
import org.krkal.cpp.internal.unit.FragmentBuilder;
import org.krkal.cpp.internal.unit.UnitPacker;
import org.krkal.filesystem.SourceFile;

/** Emits a whole program, and decides which of its fragments share a file. */
public final class GeneratedSources {
  private final ProgramPlan plan;
  private final ImmutableSet<KsidName> largeClasses;
  private final Interner<String> declarations = Interners.newStrongInterner();

  private GeneratedSources(ProgramPlan plan) {
    this.plan = plan;
    this.largeClasses =
        ImmutableSet.copyOf(
            Maps.filterValues(plan.types().classes(), NameTables::isLarge).keySet());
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
    ListMultimap<SourceFile, Symbol> symbols =
        Multimaps.index(
            Maps.filterKeys(plan.types().symbols(), name -> !largeClasses.contains(name)).values(),
            symbol -> symbol.span().file());
    List<SourceFile> files = plan.types().units().stream().map(SourceUnit::file).toList();
    Map<String, CppFragment> code =
        byKey(
            files,
            this::keyOf,
            (file, fragment) ->
                routines.get(file).stream()
                    .filter(routine -> !isUserExtern(routine))
                    .forEach(new RoutineEmitter(fragment)::emit));
    Map<String, CppFragment> tables =
        byKey(
            files,
            this::keyOf,
            (file, fragment) -> emitTables(symbols.get(file), routines.get(file), fragment));
    Map<String, CallShape> shapes = new TreeMap<>();
    code.values().forEach(fragment -> shapes.putAll(fragment.shapes()));
    Map<String, CppFragment> calls =
        byKey(
            List.copyOf(shapes.values()),
            CallShape::function,
            (shape, fragment) -> new ShapeEmitter(fragment, shape).emit());
    FragmentBuilder root = new FragmentBuilder(plan);
    new ProgramTable(root).emit();
    largeClasses.asList().reverse().stream()
        .map(plan.types()::symbol)
        .forEach(new NameTables(root)::emit);
    tables.put("program", root.finish(declarations));

    UnitPacker packer = new UnitPacker();
    packer.spread("tables", tables);
    // Calls come first, so that no #line attributes them to a source file.
    if (release) {
      Iterables.concat(calls.values(), code.values())
          .forEach(fragment -> packer.add("code", fragment));
    } else {
      packer.spread("code", calls);
      code.forEach((file, fragment) -> packer.addAlone(file, "code", fragment));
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

  private static void emitTables(
      List<Symbol> symbols, List<Routine> routines, FragmentBuilder fragment) {
    symbols.forEach(new NameTables(fragment)::emit);
    for (Routine routine : routines) {
      if (routine instanceof Routine.MethodCode code && !code.method().symbol().isDirect()) {
        new BodyTables(fragment).emit(code.method());
      }
    }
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
