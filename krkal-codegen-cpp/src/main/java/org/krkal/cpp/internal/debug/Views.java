package org.krkal.cpp.internal.debug;

import static org.krkal.cpp.internal.text.CppFormat.cpp;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.krkal.compiler.ir.Expr;
import org.krkal.compiler.ir.Routine;
import org.krkal.compiler.ir.Stmt;
import org.krkal.compiler.model.KsidName;
import org.krkal.compiler.model.Member;
import org.krkal.compiler.model.Symbol;
import org.krkal.compiler.model.Type;
import org.krkal.cpp.internal.layout.Identifiers;
import org.krkal.cpp.internal.layout.ProgramPlan;
import org.krkal.cpp.internal.text.CppTypes;
import org.krkal.cpp.internal.unit.FragmentBuilder;

/** The references through which a debugger sees what a method's source can name. See debug.h. */
public final class Views {
  /** A method of a class with more variables gets views only of those that it uses. */
  private static final int MOST_UNUSED = 24;

  private final FragmentBuilder fragment;
  private final ClassStructs structs;

  /** Views for code in {@code fragment}. */
  public Views(FragmentBuilder fragment) {
    this.fragment = fragment;
    this.structs = new ClassStructs(fragment);
  }

  /** The view of a local or parameter. A number or name needs none. */
  public Optional<String> ofLocal(String identifier, Type type) {
    return CppTypes.isReference(type)
        ? Optional.of(view(structs.typeOf(type), identifier, Identifiers.ofLocal(identifier)))
        : Optional.empty();
  }

  /** Those that a method starts with: of its parameters, its object, and the static variables. */
  public List<String> atStartOf(Routine.Body body) {
    Member.Method method = body.method();
    List<String> views = new ArrayList<>();
    Set<String> taken = new HashSet<>();
    addLocals(body.block(), taken);
    method
        .parameters()
        .forEach(
            parameter -> {
              taken.add(parameter.identifier());
              ofLocal(parameter.identifier(), parameter.type()).ifPresent(views::add);
            });
    if (!method.isStatic() && taken.add("self")) {
      views.add(view(structs.typeOf(new Type.ObjectType(method.owner(), false)), "self", "self"));
    }
    for (Symbol.Variable variable : variablesOf(body)) {
      KsidName name = variable.name();
      if (taken.add(name.identifier())) {
        String place = fragment.variable(variable, variable.isStatic() ? "w.statics" : "self");
        views.add(view(structs.typeOf(variable.type()), name.identifier(), place));
      }
      if (variable.isStatic() && !name.prefix().isRoot() && taken.add(name.prefix().identifier())) {
        views.add(view(structs.staticsOf(name.prefix()), name.prefix().identifier(), "*w.statics"));
      }
    }
    if (taken.add("statics")) {
      views.add(view(structs.allStatics(), "statics", "*w.statics"));
    }
    return views;
  }

  private static void addLocals(Stmt statement, Set<String> identifiers) {
    if (statement instanceof Stmt.Declare declare) {
      identifiers.add(declare.local().identifier());
    }
    statement.statements().forEach(inner -> addLocals(inner, identifiers));
  }

  private Set<Symbol.Variable> variablesOf(Routine.Body body) {
    Set<Symbol.Variable> variables = new LinkedHashSet<>();
    body.forEachExpression(
        expression -> {
          if (expression instanceof Expr.StaticVariable used) {
            variables.add(used.symbol());
          } else if (expression instanceof Expr.Field used && used.object() instanceof Expr.This) {
            variables.add(used.symbol());
          }
        });
    Member.Method method = body.method();
    List<Symbol.Variable> inReach =
        fragment.plan().types().classInfo(method.owner()).items().keySet().stream()
            .map(fragment.plan().types()::symbol)
            .filter(Symbol.Variable.class::isInstance)
            .map(Symbol.Variable.class::cast)
            .filter(each -> ProgramPlan.isStored(each) && (each.isStatic() || !method.isStatic()))
            .limit(MOST_UNUSED + 1)
            .toList();
    if (inReach.size() <= MOST_UNUSED) {
      variables.addAll(inReach);
    }
    return variables;
  }

  private static String view(String type, String identifier, String variable) {
    return cpp("KRKAL_VIEW($L, $L, $L);", type, SourceNames.VIEW + identifier, variable);
  }
}
