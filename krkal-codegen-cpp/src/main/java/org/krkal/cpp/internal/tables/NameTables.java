package org.krkal.cpp.internal.tables;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import com.google.common.base.Joiner;
import com.google.common.collect.Maps;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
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
import org.krkal.compiler.model.Attributes;
import org.krkal.compiler.model.Combiner;
import org.krkal.compiler.model.Constant;
import org.krkal.compiler.model.KnownNames;
import org.krkal.compiler.model.KsidName;
import org.krkal.compiler.model.Member;
import org.krkal.compiler.model.NameKind;
import org.krkal.compiler.model.Symbol;
import org.krkal.compiler.model.Type;
import org.krkal.compiler.model.TypeInformation;
import org.krkal.cpp.internal.layout.Blueprint;
import org.krkal.cpp.internal.text.CppLiterals;
import org.krkal.cpp.internal.text.CppTypes;
import org.krkal.cpp.internal.unit.Fragment;
import org.krkal.cpp.internal.unit.Values;

/** Writes the descriptions of names and classes. */
public final class NameTables {
  private static final KsidName VARIABLE_FLAGS = KnownNames.ATTRIBUTE.child("VarFlag", null);

  /** {@code krkal::kConstantFlag}. */
  private static final int CONSTANT_FLAG = 128;

  private final Fragment fragment;
  private final Blueprint blueprint;
  private final TypeInformation types;
  private final Values values;

  /** An emitter into {@code fragment}. */
  public NameTables(Fragment fragment) {
    this.fragment = fragment;
    this.blueprint = fragment.blueprint();
    this.types = blueprint.types();
    this.values = new Values(fragment);
  }

  /** Writes the description of one name. */
  public void emit(Symbol symbol) {
    KsidName name = symbol.name();
    Combiner combiner = symbol instanceof Symbol.Method method ? method.combiner() : Combiner.NONE;
    String description =
        describe(name, blueprint.program().dialect().numberOfKind(symbol), combiner);
    if (symbol.kind() == NameKind.CLASS) {
      fragment
          .code()
          .line(
              "const Class "
                  + fragment.nameObject(name)
                  + " = "
                  + describeClass(name, description, answersOf(name), List.of())
                  + ";");
    } else {
      fragment.code().line("const Name " + fragment.nameObject(name) + " = " + description + ";");
    }
    if (blueprint.layout().movingOffsets().containsKey(name)) {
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
        answers.put(symbol.name(), blueprint.dispatcher().staticAnswer(symbol.name()));
      }
    }
    List<String> constants =
        blueprint.variablesOf(Blueprint.STATICS).stream()
            .filter(variable -> types.constants().containsKey(variable.name()))
            .map(this::constantInitializer)
            .toList();
    String description = describe(Blueprint.STATICS, NameKind.VOID.number(), Combiner.NONE);
    return describeClass(
        Blueprint.STATICS,
        description,
        Maps.filterValues(answers, answer -> !answer.bodies().isEmpty()),
        constants);
  }

  private String describe(KsidName name, int kind, Combiner combiner) {
    List<String> sets =
        Arrays.stream(blueprint.numbering().setsAbove(name)).mapToObj(CppLiterals::word).toList();
    List<String> parents = types.graph().parents(name).stream().map(fragment::name).toList();
    return braces(
        CppLiterals.utf8(name.flatText()),
        CppLiterals.utf8(name.shortText()),
        sets.get(0),
        fragment.array("sets", "Word", sets.subList(1, sets.size())),
        fragment.list("parents", "NameRef", parents),
        values.set(name),
        kind,
        Values.combiner(combiner),
        typeOf(types.symbols().get(name)));
  }

  private String typeOf(@Nullable Symbol symbol) {
    if (symbol instanceof Symbol.Variable variable) {
      return typeInfo(variable.type());
    }
    return symbol instanceof Symbol.Method method && !method.isDirect()
        ? typeInfo(method.result())
        : "nullptr";
  }

  private String typeInfo(Type type) {
    return "&" + fragment.constant("type", "TypeInfo", values.typeInfo(type));
  }

  private String describeClass(
      KsidName name,
      String description,
      Map<KsidName, Answer> answers,
      List<String> firstInitializers) {
    List<Symbol.Variable> variables = new ArrayList<>(blueprint.variablesOf(name));
    variables.sort(Comparator.comparing(variable -> !CppTypes.isReference(variable.type())));
    long references =
        variables.stream().filter(variable -> CppTypes.isReference(variable.type())).count();
    List<String> initializers =
        Stream.concat(
                firstInitializers.stream(),
                blueprint.initializersOf(name).stream()
                    .map(initializer -> initializer(initializer, name)))
            .toList();
    return braces(
        description,
        blueprint.numbering().classIndex(name),
        blueprint.layout().sizeOf(name),
        fragment.list(
            "variables",
            "Variable",
            variables.stream().map(variable -> variable(variable, name)).toList()),
        references,
        fragment.list(
            "answers",
            "Answer",
            answers.entrySet().stream()
                .map(entry -> answer(entry.getKey(), entry.getValue()))
                .toList()),
        fragment.list("initialisers", "Initialiser", initializers));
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
    return Maps.toMap(answered, method -> blueprint.dispatcher().answer(className, method));
  }

  private String answer(KsidName method, Answer answer) {
    List<String> bodies =
        answer.bodies().stream().map(body -> "&" + BodyTables.declare(fragment, body)).toList();
    return braces(
        fragment.name(method), fragment.list("bodies", "const Body*", bodies), answer.kills());
  }

  private String variable(Symbol.Variable variable, KsidName className) {
    return braces(
        fragment.name(variable.name()),
        blueprint.layout().offsetOf(variable.name(), className),
        CppTypes.storage(variable.type()),
        flagsOf(variable, className));
  }

  private int flagsOf(Symbol.Variable variable, KsidName className) {
    Attributes attributes = types.attributes();
    List<Member> definitions =
        className.equals(Blueprint.STATICS)
            ? blueprint.definitionsOfStatic(variable.name())
            : types.classInfo(className).items().get(variable.name());
    return Stream.concat(
            Stream.ofNullable(attributes.ofNames().get(variable.name())),
            definitions.stream().flatMap(item -> Stream.ofNullable(attributes.ofItems().get(item))))
        .mapToInt(set -> set.get(VARIABLE_FLAGS) instanceof Constant.Int flags ? flags.value() : 0)
        .map(flags -> flags & (CONSTANT_FLAG - 1))
        .reduce(variable.isConstant() ? CONSTANT_FLAG : 0, (a, b) -> a | b);
  }

  private String initializer(Routine.Initializer initializer, KsidName className) {
    Symbol.Variable variable = initializer.variable().symbol();
    return Blueprint.plainNumber(initializer)
        .map(
            number ->
                braces(
                    "nullptr",
                    blueprint.layout().offsetOf(variable.name(), className),
                    CppTypes.storage(variable.type()),
                    CppLiterals.word(bitsOf(number))))
        .orElseGet(() -> running(fragment.procedure(initializer.origin()), variable, className));
  }

  private static long bitsOf(Constant number) {
    return number instanceof Constant.Int integer
        ? Integer.toUnsignedLong(integer.value())
        : Double.doubleToLongBits(((Constant.Real) number).value());
  }

  private String constantInitializer(Symbol.Variable constant) {
    String value =
        values.constant(requireNonNull(types.constants().get(constant.name())), constant.type());
    return running(
        fragment.helper(
            "constant",
            "void",
            "World& w, Object* statics",
            fragment.accessor(constant) + "(statics) = " + value + ";"),
        constant,
        Blueprint.STATICS);
  }

  private String running(String function, Symbol.Variable variable, KsidName className) {
    return braces(function, blueprint.layout().offsetOf(variable.name(), className), "{}", 0);
  }

  private void emitOffsets(KsidName variable) {
    int first = blueprint.firstClassHolding(variable);
    TreeMap<Integer, Integer> byClass = new TreeMap<>();
    requireNonNull(blueprint.layout().movingOffsets().get(variable))
        .forEach(
            (className, offset) ->
                byClass.put(blueprint.numbering().classIndex(className), offset));
    String offsets =
        IntStream.rangeClosed(first, byClass.lastKey())
            .mapToObj(index -> String.valueOf(byClass.getOrDefault(index, 0)))
            .collect(joining(", "));
    fragment
        .code()
        .line("const std::uint32_t " + fragment.offsetTable(variable) + "[] = {" + offsets + "};");
  }

  /** The initialiser of a struct. */
  static String braces(Object... fields) {
    return "{" + Joiner.on(", ").join(fields) + "}";
  }
}
