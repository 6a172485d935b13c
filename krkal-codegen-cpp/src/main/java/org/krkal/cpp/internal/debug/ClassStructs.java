package org.krkal.cpp.internal.debug;

import static org.krkal.cpp.internal.text.CppFormat.cpp;

import com.google.common.collect.Multimaps;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.ToIntFunction;
import org.krkal.compiler.model.KsidName;
import org.krkal.compiler.model.Symbol;
import org.krkal.compiler.model.Type;
import org.krkal.cpp.internal.layout.ProgramPlan;
import org.krkal.cpp.internal.text.CodeWriter;
import org.krkal.cpp.internal.text.CppTypes;
import org.krkal.cpp.internal.text.RuntimeConstant;
import org.krkal.cpp.internal.unit.FragmentBuilder;

/**
 * A struct for the objects of each class, and one for its static variables. One file defines them
 * all. The others only name them, and a debugger finds the definition by itself.
 */
public final class ClassStructs {
  private final FragmentBuilder fragment;
  private final ProgramPlan plan;
  private final CodeWriter out;

  /** An emitter into {@code fragment}. */
  public ClassStructs(FragmentBuilder fragment) {
    this.fragment = fragment;
    this.plan = fragment.plan();
    this.out = fragment.code();
    fragment.include("debug.h");
  }

  /** The type under which a debugger shows a value. */
  String typeOf(Type type) {
    if (type instanceof Type.ObjectType object) {
      return declare("c", object.className()) + "*";
    }
    if (!(type instanceof Type.ArrayType array)) {
      return CppTypes.of(type);
    }
    // A compiler describes only the templates that it has had to work out.
    String view = cpp("ArrayOf<$L>", typeOf(array.element()));
    fragment.declare("static_assert(sizeof($L) == sizeof(Array*));", view);
    return view;
  }

  /** The struct of the static variables whose names start with {@code prefix}. */
  String staticsOf(KsidName prefix) {
    return prefix.isRoot()
        ? declareAs(prefix.isSystem() ? "SystemStatics" : "UserStatics")
        : declare("s", prefix);
  }

  /** The struct of all static variables. */
  String allStatics() {
    return declareAs("Statics");
  }

  private String declare(String prefix, KsidName name) {
    return declareAs(plan.identifiers().of(prefix, name));
  }

  private String declareAs(String identifier) {
    fragment.declare("struct $L;", identifier);
    return identifier;
  }

  /** Writes the definitions. */
  public void emit() {
    List<String> structs = new ArrayList<>();
    for (KsidName name : plan.types().classes().keySet()) {
      // A variable that moves would be shown wrongly in the objects of subclasses.
      boolean isLowest = plan.types().graph().children(name).isEmpty();
      List<Symbol.Variable> shown =
          plan.variablesOf(name).stream()
              .filter(each -> isLowest || plan.layout().fixedOffset(each.name()).isPresent())
              .toList();
      structs.add(define(declare("c", name), shown, name));
    }
    Set<String> taken = new HashSet<>();
    List<String> groups = new ArrayList<>();
    Multimaps.index(plan.variablesOf(ProgramPlan.STATICS), each -> each.name().prefix())
        .asMap()
        .forEach(
            (prefix, variables) -> {
              String struct =
                  define(staticsOf(prefix), List.copyOf(variables), ProgramPlan.STATICS);
              groups.add(
                  cpp(
                      "::krkal::$L $L;",
                      struct,
                      member(prefix.isRoot() ? "others" : prefix.identifier(), taken)));
            });
    out.separate().write("struct Statics {\nunion {\nchar gap0_;");
    groups.forEach(group -> out.write("$L", group));
    out.write("};\n};");
    out.separate().comment("A compiler describes only the types that some variable has.");
    out.write("union DescribedTypes {\nStatics statics;");
    structs.forEach(struct -> out.write("$1L $1L_;", struct));
    out.write("} describedTypes;");
  }

  private String define(String struct, List<Symbol.Variable> variables, KsidName holder) {
    ToIntFunction<Symbol.Variable> offsetOf = each -> plan.layout().offsetOf(each.name(), holder);
    out.separate().write("struct $L {", struct);
    out.write("const ::krkal::Class* class_;");
    out.write("::std::uint32_t state_;");
    Set<String> taken = new HashSet<>();
    int end = RuntimeConstant.FIRST_VARIABLE_OFFSET.value();
    for (Symbol.Variable variable :
        variables.stream().sorted(Comparator.comparingInt(offsetOf)).toList()) {
      int offset = offsetOf.applyAsInt(variable);
      if (offset > end) {
        out.write("char gap$L_[$L];", end, offset - end);
      }
      // A member may have the name of a type.
      String type = typeOf(variable.type()).replaceAll("\\b(?!double\\b)(?=\\w)", "::krkal::");
      out.write("$L $L;", type, member(variable.name().identifier(), taken));
      end = offset + CppTypes.bytes(variable.type());
    }
    out.write("};");
    return struct;
  }

  /** Two variables of one object can have the same identifier. */
  private static String member(String identifier, Set<String> taken) {
    String stem =
        SourceNames.isFree(identifier) && !identifier.endsWith("Statics")
            ? identifier
            : "v_" + identifier;
    String unique = stem;
    for (int number = 2; !taken.add(unique); number++) {
      unique = stem + "_" + number;
    }
    return unique;
  }
}
