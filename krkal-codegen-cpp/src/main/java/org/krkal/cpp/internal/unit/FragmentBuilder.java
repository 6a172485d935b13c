package org.krkal.cpp.internal.unit;

import static com.google.common.collect.ImmutableList.toImmutableList;
import static org.krkal.cpp.internal.text.CppFormat.cpp;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableListMultimap;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Interner;
import com.google.errorprone.annotations.CompileTimeConstant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.krkal.compiler.model.KsidName;
import org.krkal.compiler.model.Member;
import org.krkal.compiler.model.Origin;
import org.krkal.compiler.model.Symbol;
import org.krkal.cpp.internal.layout.BuildKind;
import org.krkal.cpp.internal.layout.ProgramPlan;
import org.krkal.cpp.internal.layout.Signature;
import org.krkal.cpp.internal.text.CodeWriter;
import org.krkal.cpp.internal.text.CppLiterals;
import org.krkal.filesystem.SourceFile;
import org.krkal.lexer.diag.Span;

/**
 * Gathers a stretch of generated code and the declarations that it needs.
 *
 * <p>There is no shared generated header. Asking a fragment for the identifier of something also
 * declares that thing in it, so its text changes only when something that it uses does.
 */
public final class FragmentBuilder {
  private final ProgramPlan plan;
  private final Readings readings = new Readings();
  private final BuildKind kind;
  private final boolean isOptimised;
  private final Set<String> headers = new TreeSet<>();
  private final Set<String> declarations = new LinkedHashSet<>();
  private final ImmutableListMultimap.Builder<String, String> definedNames =
      ImmutableListMultimap.builder();
  private final ImmutableListMultimap.Builder<String, String> usedNames =
      ImmutableListMultimap.builder();
  private final Map<KsidName, String> nameObjects = new HashMap<>();
  private final Map<KsidName, String> accessors = new HashMap<>();
  private final Map<Origin, String> functions = new HashMap<>();
  private final Map<SourceFile, String> files = new HashMap<>();
  private final Map<String, CallShape> shapes = new TreeMap<>();
  private final Set<String> defined = new HashSet<>();
  private final CodeWriter code = new CodeWriter();
  private @Nullable SourceFile home;
  private final List<UserCode> userCode = new ArrayList<>();

  /** An empty fragment of the program that {@code plan} describes. */
  public FragmentBuilder(ProgramPlan plan) {
    this(plan, false);
  }

  /** The same; {@code isBusy} if it is for the optimised file of a default build. */
  FragmentBuilder(ProgramPlan plan, boolean isBusy) {
    this.plan = plan;
    this.kind = readings.read(plan, ProgramPlan::kind);
    this.isOptimised = kind.release() || isBusy;
  }

  /**
   * The whole program's decisions. A fragment that takes them all is written anew in each build.
   */
  public ProgramPlan plan() {
    readings.markIncomplete();
    return plan;
  }

  /**
   * One of those decisions. A later build asks {@code question} again, and can keep the fragment if
   * all answers are equal. So it must capture only values, and give a value.
   */
  public <T> T read(Function<ProgramPlan, T> question) {
    return readings.read(plan, question);
  }

  /**
   * The same for a question whose answer is equal for all programs that {@link
   * org.krkal.compiler.ir.Program#declaresTheSameAs} this one. An edit to code then does not ask it
   * again.
   */
  public <T> T readDeclared(Function<ProgramPlan, T> question) {
    return readings.readDeclared(plan, question);
  }

  Readings readings() {
    return readings;
  }

  /**
   * Whether the code is written for speed, with offsets, sizes and the indexes of classes and sets
   * in it. Other code reads them from metadata, and so stays the same when another file is edited.
   * A default build links both kinds together.
   */
  public boolean isOptimised() {
    return isOptimised;
  }

  /** See {@link ProgramPlan#isRelease}. */
  public boolean isRelease() {
    return kind.release();
  }

  /** The options of the build. */
  public BuildKind kind() {
    return kind;
  }

  /** Whether calls put themselves on the stack that a run-time error shows. */
  public boolean keepsCallStack() {
    return !kind.release();
  }

  /** The C++ signature of a method that is emitted. */
  public Signature signatureOf(Member.Method method) {
    return read(facts -> facts.signatureOf(method));
  }

  /** The identifier of something that belongs to a routine. */
  public String identifier(String prefix, Origin routine) {
    return readDeclared(facts -> facts.identifiers().of(prefix, routine));
  }

  /** The identifier of something that belongs to a file. */
  public String identifier(String prefix, SourceFile file) {
    return readDeclared(facts -> facts.identifiers().of(prefix, file));
  }

  private String identifier(String prefix, KsidName name) {
    return readDeclared(facts -> facts.identifiers().of(prefix, name));
  }

  /** Where the fragment's own code goes. */
  public CodeWriter code() {
    return code;
  }

  /**
   * What has been written. Many fragments repeat a declaration, and {@code shared} holds it once.
   */
  public CppFragment finish(Interner<String> shared) {
    return new CppFragment(
        ImmutableList.copyOf(headers),
        definedNames.build(),
        usedNames.build(),
        declarations.stream().map(shared::intern).collect(toImmutableList()),
        code.toString(),
        ImmutableList.copyOf(userCode),
        ImmutableMap.copyOf(shapes));
  }

  /** Includes a header of the runtime. */
  public void include(String header) {
    headers.add(header);
  }

  /** Adds a function that the code may call. */
  public void add(UserCode function) {
    userCode.add(function);
  }

  /** Puts a declaration before the code, once, after those that were added before it. */
  public void declare(@CompileTimeConstant String format, Object... arguments) {
    declarations.add(cpp(format, arguments));
  }

  /** The object that describes a name: a {@code Class} for a class, else a {@code Name}. */
  public String nameObject(KsidName name) {
    return nameObjects.computeIfAbsent(name, this::declareName);
  }

  private String declareName(KsidName name) {
    String identifier = identifier("n", name);
    usedNames.put(typeOfNameObject(name), identifier);
    return identifier;
  }

  /** Defines the object that describes a name. It is empty until the runtime's start-up. */
  public void defineName(KsidName name) {
    String identifier = identifier("n", name);
    nameObjects.put(name, identifier);
    definedNames.put(typeOfNameObject(name), identifier);
  }

  private String typeOfNameObject(KsidName name) {
    return readDeclared(
        facts -> {
          if (facts.types().symbol(name) instanceof Symbol.Variable variable) {
            return cpp("VariableName<$T>", variable.type());
          }
          return facts.types().classes().containsKey(name) ? "Class" : "Name";
        });
  }

  /** A name as a value. */
  public String name(KsidName name) {
    return "&" + nameObject(name);
  }

  /** The same where C++ must find a type in common with any other name. */
  public String nameAsOperand(KsidName name) {
    boolean isVariable =
        readDeclared(facts -> facts.types().symbol(name) instanceof Symbol.Variable);
    return isVariable ? cpp("NameRef($L)", name(name)) : name(name);
  }

  /** The function that gives a variable of the object passed to it. */
  public String accessor(Symbol.Variable variable) {
    return accessors.computeIfAbsent(variable.name(), unused -> declareAccessor(variable));
  }

  private String declareAccessor(Symbol.Variable variable) {
    String identifier = identifier("v", variable.name());
    defineFunction(
        cpp("static KRKAL_INLINE $T& $L(Object* o)", variable.type(), identifier),
        List.of(cpp("return $L;", reach(variable, "o"))));
    return identifier;
  }

  /** A variable of the object that the C++ {@code object} gives. */
  public String variable(Symbol.Variable variable, String object) {
    return isOptimised ? cpp("$L($L)", accessor(variable), object) : reach(variable, object);
  }

  private String reach(Symbol.Variable variable, String object) {
    boolean knowsOffset =
        kind.release() || (isOptimised && plan().layout().fixedOffset(variable.name()).isPresent());
    return knowsOffset
        ? cpp("variableAt<$T>($L, $L)", variable.type(), object, offset(variable.name()))
        : cpp("$L($L)", nameObject(variable.name()), object);
  }

  private String offset(KsidName variable) {
    Optional<Integer> fixed = plan().layout().fixedOffset(variable);
    return fixed.isPresent()
        ? fixed.get().toString()
        : cpp("$L[o->type->index - $L]", offsetTable(variable), plan().firstClassHolding(variable));
  }

  /** The table of the offsets of a variable that moves, from its first class on. */
  public String offsetTable(KsidName variable) {
    String identifier = identifier("o", variable);
    declare("extern const std::uint32_t $L[];", identifier);
    return identifier;
  }

  /** The function of a method's body. */
  public String function(Member.Method method) {
    return functions.computeIfAbsent(method.origin(), unused -> declareFunction(method));
  }

  /** The same for code that is about to define it, after which it needs no declaration. */
  public String functionToDefine(Member.Method method) {
    return functions.computeIfAbsent(method.origin(), origin -> identifier("m", origin));
  }

  private String declareFunction(Member.Method method) {
    String identifier = identifier("m", method.origin());
    declare("$L;", signatureOf(method).prototype(identifier));
    return identifier;
  }

  /** The head of a definition, with a hint in a release that the function is worth inlining. */
  public String inlinable(String head) {
    return isRelease() ? cpp("KRKAL_HOT $L", head) : head;
  }

  /** The function of an initialiser or data block. */
  public String procedure(Origin origin) {
    return functions.computeIfAbsent(origin, this::declareProcedure);
  }

  /** The same for code that is about to define it. */
  public String procedureToDefine(Origin origin) {
    return functions.computeIfAbsent(origin, unused -> identifier("i", origin));
  }

  private String declareProcedure(Origin origin) {
    String identifier = identifier("i", origin);
    declare("$L;", procedureHead(identifier));
    return identifier;
  }

  /** The head of a function that works on one object and gives nothing. */
  public static String procedureHead(String function) {
    return cpp("void $L(World& w, Object* self)", function);
  }

  /** The function that makes safe calls, or delivers messages, of one shape. */
  public String function(CallShape shape) {
    String identifier = shape.function();
    if (shapes.putIfAbsent(identifier, shape) == null) {
      declare("$L;", shape.head());
    }
    return identifier;
  }

  /** The line on which {@code span} starts, as a {@code Site}. */
  public String site(Span span) {
    return span.file().equals(home)
        ? cpp("AT($L)", span.line())
        : cpp("Site{$L, $L}", fileKey(span.file()), span.line());
  }

  /** Makes {@code AT(line)} stand for a line of {@code file}, in declarations and code alike. */
  public void settleIn(SourceFile file) {
    home = file;
    String macro = cpp("#undef AT\n#define AT(line) (Site{$L, line})", fileKey(file));
    declare("$L", macro);
    code.write("$L", macro);
  }

  /** The constant that stands for a file. */
  public String fileKey(SourceFile file) {
    return files.computeIfAbsent(file, this::declareFile);
  }

  private String declareFile(SourceFile file) {
    String identifier = identifier("in", file);
    declare(
        "constexpr std::uint32_t $L = $L;",
        identifier,
        readDeclared(facts -> facts.numbering().fileKey(file)));
    return identifier;
  }

  /** A constant that only this fragment's file sees. Equal ones are defined once. */
  public String constant(String prefix, String type, String initializer) {
    return define(prefix, type, "", initializer);
  }

  /** A constant array, or {@code nullptr} if it would be empty. */
  public String array(String prefix, String elementType, List<String> elements) {
    return elements.isEmpty()
        ? "nullptr"
        : define(prefix, elementType, "[]", cpp("{$L}", elements));
  }

  /** A {@code List} over a constant array. */
  public String list(String prefix, String elementType, List<String> elements) {
    return elements.isEmpty()
        ? "{}"
        : cpp("{$L, $L}", array(prefix, elementType, elements), elements.size());
  }

  private String define(String prefix, String type, String brackets, String initializer) {
    // What AT means depends on the fragment.
    String meaning = home != null && initializer.contains("AT(") ? fileKey(home) : "";
    String identifier = prefix + "_" + CppLiterals.digest(type + initializer + meaning);
    if (defined.add(identifier)) {
      declare("$L const $L$L = $L;", type, identifier, brackets, initializer);
    }
    return identifier;
  }

  /** A function that only this fragment's file sees. Equal ones are defined once. */
  public String helper(String prefix, String result, String parameters, List<String> statements) {
    String body = String.join(" ", statements);
    String identifier = prefix + "_" + CppLiterals.digest(result + parameters + body);
    if (defined.add(identifier)) {
      defineFunction(cpp("static $L $L($L)", result, identifier, parameters), statements);
    }
    return identifier;
  }

  /** A {@link #helper(String, String, String, List)} of one statement. */
  public String helper(String prefix, String result, String parameters, String statement) {
    return helper(prefix, result, parameters, List.of(statement));
  }

  /** A short function takes one line. */
  private void defineFunction(String head, List<String> statements) {
    String body = String.join("\n", statements);
    if (statements.size() == 1
        && head.length() + body.length() + " {  }".length() <= CodeWriter.WIDTH) {
      declare("$L { $L }", head, body);
    } else {
      declare("$L {\n$L\n}", head, body);
    }
  }
}
