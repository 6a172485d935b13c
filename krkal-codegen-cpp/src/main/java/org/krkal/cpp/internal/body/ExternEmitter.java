package org.krkal.cpp.internal.body;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import org.krkal.compiler.ir.ExternReference;
import org.krkal.compiler.ir.Routine;
import org.krkal.compiler.model.Constant;
import org.krkal.compiler.model.Member;
import org.krkal.compiler.model.Parameter;
import org.krkal.compiler.model.Symbol;
import org.krkal.compiler.model.Type;
import org.krkal.cpp.internal.layout.Blueprint;
import org.krkal.cpp.internal.layout.Identifiers;
import org.krkal.cpp.internal.layout.Signature;
import org.krkal.cpp.internal.text.CodeWriter;
import org.krkal.cpp.internal.text.CppTypes;
import org.krkal.cpp.internal.unit.Fragment;
import org.krkal.cpp.internal.unit.Values;

/**
 * Writes an extern body as a function that sees what such bodies expect: {@code KerMain}, {@code
 * ctx}, {@code thisO} and the {@code _KSL_} parameters. The method's own function calls that one.
 */
final class ExternEmitter {
  private final Fragment fragment;
  private final Routine.Extern extern;
  private final Member.Method method;
  private final CodeWriter out;

  ExternEmitter(Fragment fragment, Routine.Extern extern) {
    this.fragment = fragment;
    this.extern = extern;
    this.method = extern.method();
    this.out = fragment.code();
  }

  /** Writes the body, and then a function with {@code head} that calls it. */
  void emit(String head) {
    fragment.include(method.origin().unit().isLibrary() ? "library.h" : "extern_prelude.h");
    String function = fragment.blueprint().identifiers().of("e", method.origin());
    boolean returnsResult =
        method.symbol().isDirect() && method.symbol().result() != Type.Primitive.VOID;
    List<Parameter> named = method.symbol().isDirect() ? method.parameters() : List.of();
    String parameters =
        named.stream()
            .map(parameter -> ", " + view(parameter.type()) + "& _KSL_" + parameter.identifier())
            .collect(joining());
    out.at(method.origin().span());
    out.open(
        "static "
            + (returnsResult ? view(method.symbol().result()) : "void")
            + " "
            + function
            + "(CKerMain* KerMain, CKerContext& ctx, OPointer thisO"
            + parameters
            + ")");
    out.at(extern.code());
    // The padding keeps the columns of the first line, for the C++ compiler's messages.
    out.verbatim(" ".repeat(extern.code().column() - 1) + textWithoutMacros() + "\n");
    out.at(method.origin().span());
    out.line(returnsResult ? "return {};" : "");
    out.close();
    emitEntry(head, (returnsResult ? "result = " : "") + function, named);
  }

  private void emitEntry(String head, String call, List<Parameter> named) {
    Signature signature = fragment.blueprint().signatureOf(method);
    boolean hasResult = method.symbol().result() != Type.Primitive.VOID;
    String self = method.isStatic() ? "nullptr" : "self";
    String site = signature.takesCaller() ? "caller" : fragment.site(method.origin().span());
    String addresses =
        method.parameters().stream()
            .map(parameter -> "&" + Identifiers.ofLocal(parameter.identifier()) + ", ")
            .collect(joining());
    String views =
        named.stream()
            .map(
                parameter ->
                    ", "
                        + viewOf(
                            parameter.type(), "&" + Identifiers.ofLocal(parameter.identifier())))
            .collect(joining());
    out.open(head);
    out.line((hasResult ? signature.result() : "Word") + " result{};");
    out.line("void* const parameters[] = {" + addresses + "nullptr};");
    out.line(
        "CKerContext ctx(w, "
            + String.join(
                ", ",
                site,
                self,
                "sender",
                "parameters",
                signature.takesAssigned() ? "assigned" : "nullptr",
                "&result")
            + ");");
    out.line(call + "(kerMainOf(w), ctx, " + self + views + ");");
    out.line(hasResult ? "return result;" : "");
    out.close();
    out.line("");
  }

  private static String view(Type type) {
    return type == Type.Primitive.CHAR ? "Char" : CppTypes.externSpelling(type);
  }

  private static String viewOf(Type type, String address) {
    return "viewAs<" + view(type) + ">(" + address + ")";
  }

  private String textWithoutMacros() {
    String source = extern.code().file().text();
    StringBuilder text = new StringBuilder();
    int position = extern.code().start();
    for (ExternReference reference : extern.references()) {
      long lineEnds = reference.span().text().lines().count() - 1;
      text.append(source, position, reference.span().start())
          .append(replacement(reference))
          .append("\n".repeat((int) lineEnds));
      position = reference.span().end();
    }
    return text.append(source, position, extern.code().end())
        .toString()
        .lines()
        .collect(joining("\n"));
  }

  private String replacement(ExternReference reference) {
    if (reference instanceof ExternReference.ToName name) {
      return "NameConstant{" + fragment.name(name.name()) + "}";
    }
    if (reference instanceof ExternReference.ToCast cast) {
      return "NameConstant{" + fragment.name(cast.target()) + "}";
    }
    if (reference instanceof ExternReference.ToMethod callee) {
      return bridgeTo(callee.method());
    }
    Symbol.Variable variable = ((ExternReference.ToVariable) reference).variable();
    if (!Blueprint.isStored(variable)) {
      Constant value =
          fragment
              .blueprint()
              .types()
              .constants()
              .getOrDefault(variable.name(), Constant.zeroOf(variable.type()));
      return "(&"
          + fragment.constant(
              "constant",
              CppTypes.of(variable.type()),
              new Values(fragment).constant(value, variable.type()))
          + ")";
    }
    String accessor = fragment.accessor(variable);
    return variable.isStatic()
        ? "(&" + viewOf(variable.type(), "&" + accessor + "(ctx.world.statics)") + ")"
        : accessor;
  }

  /** A function that is called as {@code (KerMain, thisO or 0, arguments)}. */
  private String bridgeTo(Member.Method callee) {
    StringBuilder parameters = new StringBuilder("CKerMain*, OPointer self");
    List<String> arguments = new ArrayList<>();
    for (Parameter parameter : callee.parameters()) {
      String identifier = Identifiers.ofLocal(parameter.identifier());
      parameters
          .append(", ")
          .append(view(parameter.type()))
          .append(parameter.isRet() ? "& " : " ")
          .append(identifier);
      arguments.add(
          parameter.isRet()
              ? "viewAs<" + CppTypes.of(parameter.type()) + ">(&" + identifier + ")"
              : identifier);
    }
    Signature.Context context =
        new Signature.Context(
            "deeper(ctx.world, ctx.site)",
            "nonNull(ctx.world, self, ctx.site)",
            "ctx.KCthis",
            "ctx.site",
            "");
    String call =
        fragment.function(callee)
            + fragment.blueprint().signatureOf(callee).list(context, arguments);
    Type result = callee.symbol().result();
    return fragment.helper(
        "bridge",
        result == Type.Primitive.VOID ? "void" : view(result),
        parameters.toString(),
        "const CKerContext& ctx = CKerContext::current(); return " + call + ";");
  }
}
