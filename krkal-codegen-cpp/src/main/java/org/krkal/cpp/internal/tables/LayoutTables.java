package org.krkal.cpp.internal.tables;

import static java.util.Objects.requireNonNull;
import static org.krkal.cpp.internal.text.CppFormat.cpp;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.krkal.compiler.ir.Routine;
import org.krkal.compiler.model.Constant;
import org.krkal.compiler.model.KsidName;
import org.krkal.compiler.model.NameKind;
import org.krkal.compiler.model.Symbol;
import org.krkal.cpp.internal.layout.ObjectLayout;
import org.krkal.cpp.internal.layout.ProgramPlan;
import org.krkal.cpp.internal.text.CppTypes;
import org.krkal.cpp.internal.unit.CppValues;
import org.krkal.cpp.internal.unit.FragmentBuilder;

/** Writes the tables that hold sizes and offsets, which any file's edit can change. */
final class LayoutTables {
  private static final int NUMBERS_PER_LINE = 16;

  private final FragmentBuilder fragment;
  private final ProgramPlan plan;
  private final ObjectLayout layout;

  LayoutTables(FragmentBuilder fragment) {
    this.fragment = fragment;
    this.plan = fragment.plan();
    this.layout = plan.layout();
  }

  /** The initialiser of the {@code Layout}. */
  String layout() {
    List<Integer> ofNames = new ArrayList<>();
    List<Integer> movingOffsets = new ArrayList<>();
    List<Integer> classKeys = new ArrayList<>();
    for (Symbol symbol : plan.types().symbols().values()) {
      KsidName name = symbol.name();
      if (symbol.kind() == NameKind.CLASS) {
        ofNames.add(layout.sizeOf(name));
        classKeys.add(plan.numbering().classKey(name));
      } else {
        ofNames.add(layout.fixedOffset(name).orElse(0));
      }
      if (layout.movingOffsets().containsKey(name)) {
        NavigableMap<Integer, Integer> byClass = offsetsByClass(name);
        movingOffsets.addAll(byClass.values());
        if (plan.isRelease()) {
          emitOffsetTable(name, byClass);
        }
      }
    }
    return cpp(
        "{$L, $L, $L}",
        numbers("layout_ofNames", ofNames),
        numbers("layout_movingOffsets", movingOffsets),
        numbers("layout_classKeys", classKeys));
  }

  private NavigableMap<Integer, Integer> offsetsByClass(KsidName variable) {
    NavigableMap<Integer, Integer> byClass = new TreeMap<>();
    requireNonNull(layout.movingOffsets().get(variable))
        .forEach(
            (className, offset) -> byClass.put(plan.numbering().classIndex(className), offset));
    return byClass;
  }

  private void emitOffsetTable(KsidName variable, NavigableMap<Integer, Integer> byClass) {
    writeNumbers(
        fragment.offsetTable(variable),
        IntStream.rangeClosed(byClass.firstKey(), byClass.lastKey())
            .mapToObj(index -> byClass.getOrDefault(index, 0))
            .toList());
  }

  private String numbers(String array, List<Integer> numbers) {
    if (numbers.isEmpty()) {
      return "{}";
    }
    writeNumbers(array, numbers);
    return cpp("{$L, $L}", array, numbers.size());
  }

  private void writeNumbers(String array, List<Integer> numbers) {
    fragment.code().write("const std::uint32_t $L[] = {", array);
    Lists.partition(numbers, NUMBERS_PER_LINE).forEach(line -> fragment.code().write("$L,", line));
    fragment.code().write("};");
  }

  /** The initialiser of the {@code StaticsTable}. */
  String statics() {
    List<Symbol.Variable> variables = plan.variablesOf(ProgramPlan.STATICS);
    List<String> initializers = new ArrayList<>();
    for (Symbol.Variable variable : variables) {
      Constant value = plan.types().constants().get(variable.name());
      if (variable.isConstant() && value != null) {
        initializers.add(running(constantMaker(variable, value), variable));
      }
    }
    plan.initializersOf(ProgramPlan.STATICS).forEach(each -> initializers.add(initializer(each)));
    return cpp(
        "{$L, $L, $L}",
        layout.sizeOf(ProgramPlan.STATICS),
        fragment.list("variables", "Variable", variables.stream().map(this::variable).toList()),
        fragment.list("initialisers", "Initialiser", initializers));
  }

  private String variable(Symbol.Variable variable) {
    return cpp(
        "{$L, $L, $L, $L}",
        fragment.name(variable.name()),
        offsetOf(variable),
        CppTypes.storage(variable.type()),
        VariableFacts.flags(plan.types(), variable, plan.definitionsOfStatic(variable.name())));
  }

  private String initializer(Routine.Initializer initializer) {
    Symbol.Variable variable = initializer.variable().symbol();
    Optional<String> word = ProgramPlan.plainValue(initializer).map(VariableFacts::wordOf);
    return word.isPresent()
        ? cpp(
            "{nullptr, $L, $L, $L}",
            offsetOf(variable),
            CppTypes.storage(variable.type()),
            word.get())
        : running(fragment.procedure(initializer.origin()), variable);
  }

  private String running(String procedure, Symbol.Variable variable) {
    return cpp("{$L, $L, {}, 0}", procedure, offsetOf(variable));
  }

  private String constantMaker(Symbol.Variable constant, Constant value) {
    String made = new CppValues(fragment).constant(value, constant.type());
    return fragment.helper(
        "constant",
        "void",
        "World& w, Object* statics",
        cpp("$L = $L;", fragment.variable(constant, "statics"), made));
  }

  private int offsetOf(Symbol.Variable variable) {
    return layout.offsetOf(variable.name(), ProgramPlan.STATICS);
  }
}
