package org.krkal.cpp.internal.layout;

import static org.krkal.cpp.internal.text.CppFormat.cpp;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.krkal.compiler.ir.Expr;
import org.krkal.compiler.ir.Native;
import org.krkal.compiler.ir.Routine;
import org.krkal.compiler.model.Member;
import org.krkal.compiler.model.Parameter;
import org.krkal.cpp.internal.text.CppTypes;

/**
 * The C++ signature of a method's body. What a body does not use, it is not passed.
 *
 * @param takesCaller whether it is told the line that called it, for its errors or the call stack
 * @param takesAssigned whether it is told which parameters were passed
 */
public record Signature(
    Member.Method method,
    Optional<Native> asNative,
    boolean takesSender,
    boolean takesCaller,
    boolean takesAssigned) {

  /** {@code used} tells whether the body has {@code sender} and {@code assigned} expressions. */
  static Signature of(Routine.MethodCode code, Set<Class<?>> used, boolean keepsCallStack) {
    Member.Method method = code.method();
    boolean isUsersCpp = method.isExtern() && code.asNative().isEmpty();
    boolean mayAsk = isUsersCpp && !method.symbol().isDirect();
    return new Signature(
        method,
        code.asNative(),
        isUsersCpp || used.contains(Expr.Sender.class),
        method.origin().unit().isBuiltIn() || (keepsCallStack && method.symbol().isDirect()),
        mayAsk || used.contains(Expr.Assigned.class));
  }

  /** Whether its errors are reported at the line that called it, as the library's are. */
  public boolean blamesCaller() {
    return method.origin().unit().isBuiltIn();
  }

  /** Whether it puts itself on the call stack. A safe call's function does that for its bodies. */
  public boolean entersCallStack() {
    return takesCaller && !blamesCaller();
  }

  /** The type of the result. */
  public String result() {
    return CppTypes.of(method.symbol().result());
  }

  /** The head of a function with this signature. */
  public String head(String function) {
    Context context =
        new Context(
            "World& w", "Object* self", "Object* sender", "Site caller", "const bool* assigned");
    List<String> declared = method.parameters().stream().map(Signature::declaration).toList();
    return cpp("$L $L($L)", result(), function, list(context, declared));
  }

  private static String declaration(Parameter parameter) {
    return cpp("$L $L", typeOf(parameter), Identifiers.ofLocal(parameter.identifier()));
  }

  private static String typeOf(Parameter parameter) {
    return CppTypes.of(parameter.type(), parameter.isRet());
  }

  /** The type of a pointer to such a function. */
  public String pointerType() {
    return prototype("(*)");
  }

  /** The head of such a function, without the names of its parameters. */
  public String prototype(String function) {
    Context context = new Context("World&", "Object*", "Object*", "Site", "const bool*");
    List<String> declared = method.parameters().stream().map(Signature::typeOf).toList();
    return cpp("$L $L($L)", result(), function, list(context, declared));
  }

  /** A call of {@code function}, which has this signature. */
  public String call(String function, Context context, List<String> arguments) {
    return cpp("$L($L)", function, list(context, arguments));
  }

  /** The text for each thing that a body may be passed before its parameters. */
  public record Context(String world, String self, String sender, String caller, String assigned) {}

  /** As much of {@code context} as the body takes, then {@code declared}. */
  private List<String> list(Context context, List<String> declared) {
    List<String> all = new ArrayList<>();
    all.add(context.world());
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
    all.addAll(declared);
    return all;
  }
}
