package org.krkal.cpp.internal.body;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import org.krkal.compiler.ir.ExternReference;
import org.krkal.compiler.ir.Routine;
import org.krkal.compiler.model.Constant;
import org.krkal.compiler.model.KsidName;
import org.krkal.compiler.model.Member;
import org.krkal.compiler.model.Parameter;
import org.krkal.compiler.model.Symbol;
import org.krkal.compiler.model.Type;
import org.krkal.cpp.internal.layout.Identifiers;
import org.krkal.cpp.internal.layout.ProgramPlan;
import org.krkal.cpp.internal.layout.Signature;
import org.krkal.cpp.internal.text.CodeWriter;
import org.krkal.cpp.internal.text.CppTypes;
import org.krkal.cpp.internal.unit.CppValues;
import org.krkal.cpp.internal.unit.FragmentBuilder;
import org.krkal.cpp.internal.unit.UserCode;

/**
 * Writes a user's extern body as a function that sees what such bodies expect: {@code KerMain},
 * {@code ctx}, {@code thisO} and the {@code _KSL_} parameters. The method's own function calls that
 * one.
 *
 * <p>The body comes after the user's headers, so whatever is written in or around it uses only
 * keywords, documented spellings and names that start with {@code _KS}, which no macro may have.
 */
final class ExternEmitter {
  /** The role of what stands for a macro such as {@code _KSID_(name)}. */
  private static final String REFERENCE = "_KSR";

  private final FragmentBuilder fragment;
  private final Routine.Extern extern;
  private final Member.Method method;
  private final CodeWriter out;

  ExternEmitter(FragmentBuilder fragment, Routine.Extern extern) {
    this.fragment = fragment;
    this.extern = extern;
    this.method = extern.method();
    this.out = fragment.code();
  }

  /** Writes the body, and a function with {@code head} that calls it. */
  void emit(String head) {
    String function = fragment.plan().identifiers().of("_KSE", method.origin());
    List<Parameter> named = method.symbol().isDirect() ? method.parameters() : List.of();
    String parameters =
        named.stream()
            .map(parameter -> ", " + view(parameter.type()) + "& _KSL_" + parameter.identifier())
            .collect(joining());
    String bodyHead =
        "static "
            + (returnsResult() ? view(method.symbol().result()) : "void")
            + " "
            + function
            + "(::krkal::CKerMain* KerMain, ::krkal::CKerContext& ctx, ::krkal::OPointer thisO"
            + (usesVariables() ? ", ::krkal::_KSWorld& _KSW" : "")
            + parameters
            + ")";
    fragment.include("extern.h");
    Directives directives = Directives.in(extern.code().text());
    CodeWriter definition = new CodeWriter();
    writeBody(bodyHead, directives, definition);
    fragment.add(new UserCode(bodyHead + ";", definition.toString(), directives.includesFiles()));
    emitEntry(head, (returnsResult() ? "result = " : "") + function, named);
  }

  /** A static variable is found through the world, and a local may hide {@code ctx}. */
  private boolean usesVariables() {
    return extern.references().stream().anyMatch(ExternReference.ToVariable.class::isInstance);
  }

  private boolean returnsResult() {
    return method.symbol().isDirect() && method.symbol().result() != Type.Primitive.VOID;
  }

  private void writeBody(String head, Directives directives, CodeWriter to) {
    to.at(method.origin().span());
    to.open(head);
    to.line("KRKAL_USE_EXTERN_SPELLINGS;");
    directives.changedMacros().forEach(macro -> to.line("#pragma push_macro(\"" + macro + "\")"));
    to.at(extern.code());
    // The padding keeps the columns of the first line, for the C++ compiler's messages.
    to.verbatim(" ".repeat(extern.code().column() - 1) + textWithoutMacros() + "\n");
    directives.changedMacros().forEach(macro -> to.line("#pragma pop_macro(\"" + macro + "\")"));
    to.at(method.origin().span());
    to.line(returnsResult() ? "return {};" : "");
    to.close();
  }

  private void emitEntry(String head, String call, List<Parameter> named) {
    Signature signature = fragment.plan().signatureOf(method);
    boolean hasResult = method.symbol().result() != Type.Primitive.VOID;
    String self = method.isStatic() ? "nullptr" : "self";
    String site = fragment.site(method.origin().span());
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
    out.at(method.origin().span());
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
    out.line(call + "(kerMainOf(w), ctx, " + self + (usesVariables() ? ", w" : "") + views + ");");
    out.line("ctx.finish();");
    out.line(hasResult ? "return result;" : "");
    out.close();
    out.line("");
  }

  private static String view(Type type) {
    return type == Type.Primitive.CHAR ? "char16_t" : CppTypes.externSpelling(type);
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
      return nameConstant(name.name());
    }
    if (reference instanceof ExternReference.ToCast cast) {
      return nameConstant(cast.target());
    }
    if (reference instanceof ExternReference.ToMethod callee) {
      return "(::krkal::" + bridgeTo(callee.method()) + ")";
    }
    Symbol.Variable variable = ((ExternReference.ToVariable) reference).variable();
    if (!ProgramPlan.isStored(variable)) {
      return "(&::krkal::" + constantFor(variable) + ")";
    }
    String accessor = fragment.accessor(variable);
    if (!variable.isStatic()) {
      return "(::krkal::" + fragment.constant(REFERENCE, "auto", "&" + accessor) + ")";
    }
    String address = "&" + viewOf(variable.type(), "&" + accessor + "(w.statics)");
    String result = "KRKAL_INLINE " + view(variable.type()) + "*";
    return "(::krkal::"
        + fragment.helper(REFERENCE, result, "World& w", "return " + address + ";")
        + "(_KSW))";
  }

  private String nameConstant(KsidName name) {
    String body = "return NameConstant{" + fragment.name(name) + "};";
    return "(::krkal::" + fragment.helper(REFERENCE, "KRKAL_INLINE NameConstant", "", body) + "())";
  }

  private String constantFor(Symbol.Variable variable) {
    Constant value =
        fragment
            .plan()
            .types()
            .constants()
            .getOrDefault(variable.name(), Constant.zeroOf(variable.type()));
    return fragment.constant(
        REFERENCE,
        CppTypes.of(variable.type()),
        new CppValues(fragment).constant(value, variable.type()));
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
        fragment.plan().signatureOf(callee).call(fragment.function(callee), context, arguments);
    Type result = callee.symbol().result();
    return fragment.helper(
        REFERENCE,
        result == Type.Primitive.VOID ? "void" : view(result),
        parameters.toString(),
        "const CKerContext& ctx = CKerContext::current(); "
            + "const CallFromExtern running(ctx); return "
            + call
            + ";");
  }
}
