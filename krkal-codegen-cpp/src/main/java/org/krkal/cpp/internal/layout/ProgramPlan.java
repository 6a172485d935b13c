package org.krkal.cpp.internal.layout;

import static com.google.common.collect.ImmutableList.toImmutableList;
import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableListMultimap;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Iterables;
import com.google.common.collect.Multimaps;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.krkal.compiler.backend.Workers;
import org.krkal.compiler.dispatch.CallGraph;
import org.krkal.compiler.dispatch.Dispatcher;
import org.krkal.compiler.dispatch.RunOrder;
import org.krkal.compiler.ir.Expr;
import org.krkal.compiler.ir.Invocation;
import org.krkal.compiler.ir.Program;
import org.krkal.compiler.ir.Routine;
import org.krkal.compiler.model.Constant;
import org.krkal.compiler.model.KsidName;
import org.krkal.compiler.model.Member;
import org.krkal.compiler.model.Origin;
import org.krkal.compiler.model.Symbol;
import org.krkal.compiler.model.Type;
import org.krkal.compiler.model.TypeInformation;
import org.krkal.filesystem.SourceFile;

/** A program with every whole-program decision made. The emitters only read it, from any thread. */
public final class ProgramPlan {
  /** Stands for the class whose one object holds the static variables. */
  public static final KsidName STATICS = KsidName.SYSTEM_ROOT;

  private static final int LONGEST_PLAIN_TEXT = 80;

  private final Program program;
  private final Dispatcher dispatcher;
  private final CallGraph callGraph;
  private final Numbering numbering;
  private final Identifiers identifiers;
  private final ImmutableList<Routine> routines;
  private final ImmutableList<Routine> busyRoutines;
  private final ImmutableMap<KsidName, ImmutableList<Symbol.Variable>> variablesByClass;
  private final ObjectLayout layout;
  private final BuildKind kind;
  private final boolean declaresAsBefore;
  private final ImmutableListMultimap<SourceFile, Symbol> symbolsByFile;
  private final ImmutableListMultimap<SourceFile, Member> membersByFile;
  private final ImmutableListMultimap<SourceFile, Routine> routinesByFile;
  private final ImmutableListMultimap<KsidName, Member> staticItems;
  private final Optional<LikelyMethods> likelyMethods;
  private final IdentityHashMap<Routine, RoutineFacts> facts;
  private final Map<KsidName, Integer> firstClasses = new ConcurrentHashMap<>();
  private final ReadOnlyParameters readOnlyParameters;
  private final Map<Origin, Routine.MethodCode> methods = new HashMap<>();
  private final Map<Origin, Signature> signatures = new HashMap<>();
  private final Map<Origin, Routine.Initializer> initializers = new LinkedHashMap<>();

  /** Analyses and lays out {@code program}. */
  public ProgramPlan(Program program, BuildKind kind) {
    this(program, kind, null);
  }

  /** The same, with all that still holds of the plan for an earlier state of the project. */
  public ProgramPlan(Program program, BuildKind kind, @Nullable ProgramPlan earlier) {
    boolean release = kind.release();
    this.program = program;
    Dispatcher answers =
        earlier == null
            ? new Dispatcher(program.types())
            : earlier.dispatcher.after(program.types());
    dispatcher = answers;
    Supplier<CallGraph> analysis =
        Workers.begin(
            () ->
                earlier == null
                    ? new CallGraph(program, answers)
                    : earlier.callGraph.after(program, answers));
    this.kind = kind;
    declaresAsBefore = earlier != null && program.declaresTheSameAs(earlier.program);
    if (earlier != null && declaresAsBefore) {
      identifiers = earlier.identifiers.in(program);
      variablesByClass = earlier.variablesByClass;
      layout = earlier.layout;
    } else {
      identifiers = new Identifiers(program);
      variablesByClass = variablesByClass(program.types());
      layout = new ObjectLayout(variablesByClass);
    }
    numbering = new Numbering(program.types(), identifiers);
    facts = new IdentityHashMap<>(program.routines().size());
    for (Routine routine : program.routines()) {
      RoutineFacts kept =
          earlier == null || earlier.isRelease() != release ? null : earlier.facts.get(routine);
      facts.put(routine, kept != null ? kept : RoutineFacts.of(routine, !release));
    }
    symbolsByFile =
        Multimaps.index(program.types().symbols().values(), symbol -> symbol.span().file());
    membersByFile =
        Multimaps.index(
            ImmutableList.sortedCopyOf(
                Comparator.comparingInt(member -> member.origin().order()),
                program.types().members()),
            member -> member.origin().span().file());
    routines = LiveRoutines.of(program, facts);
    Set<Origin> busy =
        !release && !kind.debug() ? BusyRoutines.among(routines, facts, dispatcher) : Set.of();
    Predicate<Routine> isBusy = routine -> !busy.isEmpty() && busy.contains(routine.origin());
    busyRoutines = routines.stream().filter(isBusy).collect(toImmutableList());
    routinesByFile =
        Multimaps.index(
            routines.stream().filter(isBusy.negate()).iterator(),
            routine -> routine.origin().span().file());
    readOnlyParameters = new ReadOnlyParameters(routines);
    likelyMethods =
        release
            ? Optional.of(new LikelyMethods(program.types(), dispatcher, routines))
            : Optional.empty();
    staticItems =
        Multimaps.index(
            Iterables.filter(program.types().members(), Member::isStatic), Member::name);
    for (Routine routine : routines) {
      requireNonNull(facts.get(routine))
          .signature()
          .ifPresent(signature -> signatures.put(routine.origin(), signature));
      if (routine instanceof Routine.MethodCode code) {
        methods.put(code.origin(), code);
      } else if (routine instanceof Routine.Initializer initializer) {
        initializers.put(initializer.origin(), initializer);
      }
    }
    callGraph = analysis.get();
  }

  private static ImmutableMap<KsidName, ImmutableList<Symbol.Variable>> variablesByClass(
      TypeInformation types) {
    ImmutableMap.Builder<KsidName, ImmutableList<Symbol.Variable>> byClass = ImmutableMap.builder();
    types
        .classes()
        .forEach(
            (name, info) ->
                byClass.put(
                    name,
                    info.variables().stream()
                        .map(Member.Variable::symbol)
                        .collect(toImmutableList())));
    Iterable<Symbol.Variable> variables =
        Iterables.filter(types.symbols().values(), Symbol.Variable.class);
    return byClass
        .put(
            STATICS,
            ImmutableList.copyOf(
                Iterables.filter(variables, variable -> variable.isStatic() && isStored(variable))))
        .buildOrThrow();
  }

  /**
   * Whether a variable takes memory. A constant does only if it is an array, which has identity.
   */
  public static boolean isStored(Symbol.Variable variable) {
    return !variable.isConstant() || variable.type() instanceof Type.ArrayType;
  }

  /** Whether the program declares the same as that of the plan which this one started from. */
  public boolean declaresAsBefore() {
    return declaresAsBefore;
  }

  /** The program. */
  public Program program() {
    return program;
  }

  /** Whether all code is optimised, as one file, and keeps no call stack. */
  public boolean isRelease() {
    return kind.release();
  }

  /** The options of the build. */
  public BuildKind kind() {
    return kind;
  }

  /** The names that a file declares, in the order of all names. */
  public ImmutableList<Symbol> symbolsIn(SourceFile file) {
    return symbolsByFile.get(file);
  }

  /** The items of a file's class blocks, as they are written. */
  public ImmutableList<Member> membersIn(SourceFile file) {
    return membersByFile.get(file);
  }

  /** The program's type information. */
  public TypeInformation types() {
    return program.types();
  }

  /** Which bodies answer which calls. */
  public Dispatcher dispatcher() {
    return dispatcher;
  }

  /** Which routines can call which. */
  public CallGraph callGraph() {
    return callGraph;
  }

  /** The numbers of classes and sets. */
  public Numbering numbering() {
    return numbering;
  }

  /** The C++ identifiers. */
  public Identifiers identifiers() {
    return identifiers;
  }

  /** The methods that a call whose selector is computed should test for. */
  public ImmutableList<KsidName> likelyMethods(Invocation call) {
    return likelyMethods.map(guesses -> guesses.of(call)).orElse(ImmutableList.of());
  }

  /** Whether a method is known neither to change nor to keep the string at this parameter. */
  public boolean onlyReads(Member.Method method, int parameter) {
    return readOnlyParameters.onlyReads(method, parameter);
  }

  /** Where variables lie. */
  public ObjectLayout layout() {
    return layout;
  }

  /** The routines to emit. */
  public ImmutableList<Routine> routines() {
    return routines;
  }

  /** Those of them that a default build takes out of their files, to optimise them. */
  public ImmutableList<Routine> busyRoutines() {
    return busyRoutines;
  }

  /** Whether a routine is an extern body, which is compiled with the user's headers. */
  public static boolean isUsersCpp(Routine routine) {
    return routine instanceof Routine.Extern extern && extern.asNative().isEmpty();
  }

  /** Those of the others that a file holds. */
  public ImmutableList<Routine> routinesIn(SourceFile file) {
    return routinesByFile.get(file);
  }

  /** The variables of a class, or of {@link #STATICS}. */
  public ImmutableList<Symbol.Variable> variablesOf(KsidName className) {
    return requireNonNull(variablesByClass.get(className));
  }

  /** The item that defines a static variable, unless it is only declared. */
  public ImmutableList<Member> definitionsOfStatic(KsidName variable) {
    return staticItems.get(variable);
  }

  /** The lowest number of a class that holds a variable which moves. */
  public int firstClassHolding(KsidName variable) {
    return firstClasses.computeIfAbsent(
        variable,
        unused ->
            requireNonNull(layout.movingOffsets().get(variable)).keySet().stream()
                .mapToInt(numbering::classIndex)
                .min()
                .orElseThrow());
  }

  /** Whether a method has a function. One of the library that nothing calls has none. */
  public boolean isEmitted(Member.Method method) {
    return signatures.containsKey(method.origin());
  }

  /** The code of a method that is emitted. */
  public Routine.MethodCode codeOf(Member.Method method) {
    return requireNonNull(methods.get(method.origin()));
  }

  /** The C++ signature of a method that is emitted. */
  public Signature signatureOf(Member.Method method) {
    return requireNonNull(signatures.get(method.origin()));
  }

  /** The initialiser in a variable's definition. */
  public Optional<Routine.Initializer> initializerOf(Member.Variable variable) {
    return Optional.ofNullable(initializers.get(variable.origin()));
  }

  /** The initialisers of a class, or of {@link #STATICS}, in the order in which they run. */
  public ImmutableList<Routine.Initializer> initializersOf(KsidName className) {
    if (className.equals(STATICS)) {
      return initializers.values().stream()
          .filter(initializer -> initializer.variable().isStatic())
          .collect(toImmutableList());
    }
    List<Routine.Initializer> inForce =
        types().classInfo(className).variables().stream()
            .flatMap(variable -> Stream.ofNullable(initializers.get(variable.origin())))
            .toList();
    return RunOrder.sort(inForce, Routine::origin, types().graph());
  }

  /**
   * The number, or the short text for an object, that an initialiser stores, if that is all it
   * does. Such a one needs no function.
   */
  public static Optional<Constant> plainValue(Routine.Initializer initializer) {
    if (!(initializer.value() instanceof Expr.Literal literal)) {
      return Optional.empty();
    }
    boolean isPlain =
        literal.value() instanceof Constant.Text text
            ? text.value().length() <= LONGEST_PLAIN_TEXT && !initializer.variable().isStatic()
            : literal.type().isNumber();
    return isPlain ? Optional.of(literal.value()) : Optional.empty();
  }
}
