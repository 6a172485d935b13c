package org.krkal.cpp.internal.tables;

import static java.util.Objects.requireNonNull;
import static org.krkal.cpp.internal.text.CppFormat.cpp;

import com.google.common.collect.Lists;
import com.google.common.collect.Maps;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.krkal.compiler.dispatch.Answer;
import org.krkal.compiler.ir.Routine;
import org.krkal.compiler.model.ClassInfo;
import org.krkal.compiler.model.Combiner;
import org.krkal.compiler.model.Constant;
import org.krkal.compiler.model.KnownNames;
import org.krkal.compiler.model.KsidName;
import org.krkal.compiler.model.Member;
import org.krkal.compiler.model.NameKind;
import org.krkal.compiler.model.Origin;
import org.krkal.compiler.model.Symbol;
import org.krkal.compiler.model.Type;
import org.krkal.compiler.model.TypeInformation;
import org.krkal.cpp.internal.layout.ProgramPlan;
import org.krkal.cpp.internal.text.CodeWriter;
import org.krkal.cpp.internal.text.CppLiterals;
import org.krkal.cpp.internal.text.CppTypes;
import org.krkal.cpp.internal.text.RuntimeConstant;
import org.krkal.cpp.internal.unit.CppValues;
import org.krkal.cpp.internal.unit.FragmentBuilder;

/** Writes the descriptions of names and classes. */
public final class NameTables {
  private static final KsidName VARIABLE_FLAGS = KnownNames.ATTRIBUTE.child("VarFlag", null);

  private static final int DONT_SAVE_TO_GAME = RuntimeConstant.DONT_SAVE_TO_GAME.value();
  private static final int CONSTANT_FLAG = RuntimeConstant.CONSTANT_FLAG.value();

  private final FragmentBuilder fragment;
  private final ProgramPlan plan;
  private final TypeInformation types;
  private final CppValues values;
  private final SharedLists lists;
  private final CodeWriter out;

  private record VariableRow(Symbol.Variable variable, int offset, int flags) {}

  /** {@code initializer} is null for a constant. */
  private record InitializerRow(
      Symbol.Variable variable, int offset, @Nullable Origin initializer) {}

  /** An emitter into {@code fragment}. */
  public NameTables(FragmentBuilder fragment) {
    this.fragment = fragment;
    this.plan = fragment.plan();
    this.types = plan.types();
    this.values = new CppValues(fragment);
    this.lists = new SharedLists(fragment);
    this.out = fragment.code();
  }

  /** Whether a class's lists are long enough to share. Emit such classes together, heirs first. */
  public static boolean isLarge(ClassInfo info) {
    return info.items().size() >= SharedLists.LONG;
  }

  /** Writes the description of one name. */
  public void emit(Symbol symbol) {
    KsidName name = symbol.name();
    Combiner combiner = symbol instanceof Symbol.Method method ? method.combiner() : Combiner.NONE;
    String description = describe(name, plan.program().dialect().numberOfKind(symbol), combiner);
    if (symbol.kind() == NameKind.CLASS) {
      out.write(
          "const Class $L = $L;",
          fragment.nameObject(name),
          describeClass(name, description, answersOf(name)));
    } else {
      out.write("const Name $L = $L;", fragment.nameObject(name), description);
    }
    if (plan.layout().movingOffsets().containsKey(name)) {
      emitOffsets(name);
    }
  }

  /** The initialiser of the class whose one object holds the static variables. */
  String describeStatics() {
    Map<KsidName, Answer> answers = new LinkedHashMap<>();
    for (Symbol symbol : types.symbols().values()) {
      if (symbol.kind() == NameKind.STATIC_SAFE_METHOD
          || (symbol.kind() == NameKind.SAFE_METHOD
              && !types.graph().parents(symbol.name()).isEmpty())) {
        answers.put(symbol.name(), plan.dispatcher().staticAnswer(symbol.name()));
      }
    }
    String description = describe(ProgramPlan.STATICS, NameKind.VOID.number(), Combiner.NONE);
    return describeClass(
        ProgramPlan.STATICS,
        description,
        Maps.filterValues(answers, answer -> !answer.bodies().isEmpty()));
  }

  private String describe(KsidName name, int kind, Combiner combiner) {
    List<String> sets =
        Arrays.stream(plan.numbering().setsAbove(name)).mapToObj(CppLiterals::word).toList();
    List<String> parents = types.graph().parents(name).stream().map(fragment::name).toList();
    return cpp(
        "{$S, $S, $L, $L, $L, $L, $L, $L, $L}",
        name.flatText(),
        name.shortText(),
        sets.get(0),
        fragment.array("sets", "Word", sets.subList(1, sets.size())),
        fragment.list("parents", "NameRef", parents),
        values.set(name),
        kind,
        CppValues.combiner(combiner),
        typeOf(types.symbols().get(name)));
  }

  private String typeOf(@Nullable Symbol symbol) {
    return symbol == null ? "nullptr" : symbol.accept(new TypeAtRunTime());
  }

  /** Only the types of variables and of safe methods' results are ever asked for. */
  private final class TypeAtRunTime implements Symbol.Visitor<String> {
    @Override
    public String visitPlain(Symbol.Plain symbol) {
      return "nullptr";
    }

    @Override
    public String visitVariable(Symbol.Variable variable) {
      return typeInfo(variable.type());
    }

    @Override
    public String visitMethod(Symbol.Method method) {
      return method.isDirect() ? "nullptr" : typeInfo(method.result());
    }

    @Override
    public String visitEnumeration(Symbol.Enumeration enumeration) {
      return "nullptr";
    }
  }

  private String typeInfo(Type type) {
    return "&" + fragment.constant("type", "TypeInfo", values.typeInfo(type));
  }

  private String describeClass(KsidName name, String description, Map<KsidName, Answer> answers) {
    List<Symbol.Variable> all = plan.variablesOf(name);
    List<Symbol.Variable> references =
        all.stream().filter(variable -> CppTypes.isReference(variable.type())).toList();
    // With the references backwards, an heir's list grows at both ends and holds its parent's
    // whole.
    List<VariableRow> variables =
        Stream.concat(
                (all.size() < SharedLists.LONG ? references : Lists.reverse(references)).stream(),
                all.stream().filter(variable -> !CppTypes.isReference(variable.type())))
            .map(
                variable ->
                    new VariableRow(variable, offsetOf(variable, name), flagsOf(variable, name)))
            .toList();
    return cpp(
        "{$L, $L, $L, $L, $L, $L, $L}",
        description,
        plan.numbering().classIndex(name),
        plan.layout().sizeOf(name),
        lists.list("variables", "Variable", variables, this::variable),
        references.size(),
        lists.list(
            "answers",
            "Answer",
            List.copyOf(answers.entrySet()),
            entry -> answer(entry.getKey(), entry.getValue())),
        lists.list("initialisers", "Initialiser", initializersOf(name), this::initializer));
  }

  private int offsetOf(Symbol.Variable variable, KsidName className) {
    return plan.layout().offsetOf(variable.name(), className);
  }

  private List<InitializerRow> initializersOf(KsidName className) {
    List<InitializerRow> rows = new ArrayList<>();
    for (Symbol.Variable variable : plan.variablesOf(className)) {
      if (variable.isConstant() && types.constants().containsKey(variable.name())) {
        rows.add(new InitializerRow(variable, offsetOf(variable, className), null));
      }
    }
    for (Routine.Initializer initializer : plan.initializersOf(className)) {
      Symbol.Variable variable = initializer.variable().symbol();
      rows.add(new InitializerRow(variable, offsetOf(variable, className), initializer.origin()));
    }
    return rows;
  }

  /** The names that a class answers: those of its bodies, and the more specific ones. */
  private Map<KsidName, Answer> answersOf(KsidName className) {
    Set<KsidName> answered = new LinkedHashSet<>();
    for (KsidName item : types.classInfo(className).items().keySet()) {
      if (types.symbol(item).kind() == NameKind.SAFE_METHOD) {
        answered.add(item);
        types.graph().descendants(item).stream()
            .filter(
                name -> types.symbol(name) instanceof Symbol.Method method && !method.isDirect())
            .forEach(answered::add);
      }
    }
    return Maps.toMap(answered, method -> plan.dispatcher().answer(className, method));
  }

  private String answer(KsidName method, Answer answer) {
    String bodies =
        lists.list(
            "bodies",
            "const Body*",
            answer.bodies(),
            body -> "&" + BodyTables.declare(fragment, body));
    return cpp("{$L, $L, $L}", fragment.name(method), bodies, answer.kills());
  }

  private String variable(VariableRow row) {
    return cpp(
        "{$L, $L, $L, $L}",
        fragment.name(row.variable().name()),
        row.offset(),
        CppTypes.storage(row.variable().type()),
        row.flags());
  }

  private int flagsOf(Symbol.Variable variable, KsidName className) {
    List<Member> definitions =
        className.equals(ProgramPlan.STATICS)
            ? plan.definitionsOfStatic(variable.name())
            : types.classInfo(className).items().get(variable.name());
    int flags = flagsIn(types.attributesOf(variable.name()));
    for (Member definition : definitions) {
      flags |= flagsIn(types.attributesOf(definition));
    }
    // A save needs every constant, to tell which references are to it.
    return variable.isConstant() ? (flags & ~DONT_SAVE_TO_GAME) | CONSTANT_FLAG : flags;
  }

  private static int flagsIn(Map<KsidName, Constant> attributes) {
    return attributes.get(VARIABLE_FLAGS) instanceof Constant.Int flags
        ? flags.value() & (CONSTANT_FLAG - 1)
        : 0;
  }

  private String initializer(InitializerRow row) {
    Origin origin = row.initializer();
    if (origin == null) {
      return cpp("{$L, $L, {}, 0}", constantInitializer(row.variable()), row.offset());
    }
    return ProgramPlan.plainNumber(plan.initializerAt(origin))
        .map(
            number ->
                cpp(
                    "{nullptr, $L, $L, $L}",
                    row.offset(),
                    CppTypes.storage(row.variable().type()),
                    CppLiterals.word(bitsOf(number))))
        .orElseGet(() -> cpp("{$L, $L, {}, 0}", fragment.procedure(origin), row.offset()));
  }

  private static long bitsOf(Constant number) {
    return number instanceof Constant.Int integer
        ? Integer.toUnsignedLong(integer.value())
        : Double.doubleToLongBits(((Constant.Real) number).value());
  }

  private String constantInitializer(Symbol.Variable constant) {
    String value =
        values.constant(requireNonNull(types.constants().get(constant.name())), constant.type());
    return fragment.helper(
        "constant",
        "void",
        "World& w, Object* statics",
        cpp("$L(statics) = $L;", fragment.accessor(constant), value));
  }

  private void emitOffsets(KsidName variable) {
    int first = plan.firstClassHolding(variable);
    TreeMap<Integer, Integer> byClass = new TreeMap<>();
    requireNonNull(plan.layout().movingOffsets().get(variable))
        .forEach(
            (className, offset) -> byClass.put(plan.numbering().classIndex(className), offset));
    List<Integer> offsets =
        IntStream.rangeClosed(first, byClass.lastKey())
            .mapToObj(index -> byClass.getOrDefault(index, 0))
            .toList();
    out.write("const std::uint32_t $L[] = {$L};", fragment.offsetTable(variable), offsets);
  }
}
