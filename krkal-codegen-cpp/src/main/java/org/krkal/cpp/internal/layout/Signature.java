package org.krkal.cpp.internal.layout;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import org.krkal.compiler.ir.Expr;
import org.krkal.compiler.ir.Routine;
import org.krkal.compiler.model.Member;
import org.krkal.cpp.internal.text.CppTypes;

/**
 * The C++ signature of a method's body. What a body does not use, it is not passed.
 *
 * @param takesCaller whether it is told the line that called it, to report its errors there
 * @param takesAssigned whether it is told which parameters were passed
 */
public record Signature(
    Member.Method method, boolean takesSender, boolean takesCaller, boolean takesAssigned) {

  static Signature of(Routine.MethodCode code) {
    Set<Class<?>> used = new HashSet<>();
    code.forEachExpression(expression -> used.add(expression.getClass()));
    Member.Method method = code.method();
    boolean mayAsk = method.isExtern() && !method.symbol().isDirect();
    return new Signature(
        method,
        method.isExtern() || used.contains(Expr.Sender.class),
        method.origin().unit().isLibrary(),
        mayAsk || used.contains(Expr.Assigned.class));
  }

  /** The type of the result. */
  public String result() {
    return CppTypes.of(method.symbol().result());
  }

  /** The head of a function with this signature. */
  public String head(String function) {
    List<String> declared =
        method.parameters().stream()
            .map(
                parameter ->
                    CppTypes.of(parameter.type(), parameter.isRet())
                        + " "
                        + Identifiers.ofLocal(parameter.identifier()))
            .toList();
    return result()
        + " "
        + function
        + list(
            new Context(
                "World& w",
                "Object* self",
                "Object* sender",
                "Site caller",
                "const bool* assigned"),
            declared);
  }

  /** The type of a pointer to such a function. */
  public String pointerType() {
    List<String> declared =
        method.parameters().stream()
            .map(parameter -> CppTypes.of(parameter.type(), parameter.isRet()))
            .toList();
    return result()
        + " (*)"
        + list(new Context("World&", "Object*", "Object*", "Site", "const bool*"), declared);
  }

  /** The text for each thing that a body may be passed before its parameters. */
  public record Context(String world, String self, String sender, String caller, String assigned) {}

  /** A list in parentheses: as much of {@code context} as the body takes, then {@code declared}. */
  public String list(Context context, List<String> declared) {
    StringJoiner all = new StringJoiner(", ", "(", ")").add(context.world());
    if (!method.isStatic()) {
      all.add(context.self());
    }
    if (takesSender) {
      all.add(context.sender());
    }
    if (takesCaller) {
      all.add(context.caller());
    }
    if (takesAssigned) {
      all.add(context.assigned());
    }
    declared.forEach(all::add);
    return all.toString();
  }
}
