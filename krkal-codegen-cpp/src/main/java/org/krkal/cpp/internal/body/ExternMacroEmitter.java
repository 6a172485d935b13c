package org.krkal.cpp.internal.body;

import static org.krkal.cpp.internal.text.CppFormat.cpp;
import static org.krkal.cpp.internal.text.CppTypes.externView;

import java.util.ArrayList;
import java.util.List;
import org.krkal.compiler.ir.ExternReference;
import org.krkal.compiler.model.Constant;
import org.krkal.compiler.model.KsidName;
import org.krkal.compiler.model.Member;
import org.krkal.compiler.model.Parameter;
import org.krkal.compiler.model.Symbol;
import org.krkal.compiler.model.Type;
import org.krkal.cpp.internal.layout.Identifiers;
import org.krkal.cpp.internal.layout.ProgramPlan;
import org.krkal.cpp.internal.layout.Signature;
import org.krkal.cpp.internal.text.CppTypes;
import org.krkal.cpp.internal.unit.CppValues;
import org.krkal.cpp.internal.unit.FragmentBuilder;

/**
 * Gives the C++ that stands for a macro, such as {@code _KSID_(name)}, in an extern body. It goes
 * through an identifier that starts with {@code _KS}, which no macro of the user's can change.
 */
final class ExternMacroEmitter implements ExternReference.Visitor<String> {
  private static final String PREFIX = "_KSR";

  private final FragmentBuilder fragment;

  ExternMacroEmitter(FragmentBuilder fragment) {
    this.fragment = fragment;
  }

  @Override
  public String visitToName(ExternReference.ToName reference) {
    return nameConstant(reference.name());
  }

  @Override
  public String visitToCast(ExternReference.ToCast reference) {
    return nameConstant(reference.target());
  }

  @Override
  public String visitToMethod(ExternReference.ToMethod reference) {
    return cpp("(::krkal::$L)", bridgeTo(reference.method()));
  }

  @Override
  public String visitToVariable(ExternReference.ToVariable reference) {
    Symbol.Variable variable = reference.variable();
    if (!ProgramPlan.isStored(variable)) {
      return cpp("(&::krkal::$L)", constantFor(variable));
    }
    String accessor = fragment.accessor(variable);
    if (!variable.isStatic()) {
      return cpp("(::krkal::$L)", fragment.constant(PREFIX, "auto", cpp("&$L", accessor)));
    }
    String view = externView(variable.type());
    String finder =
        fragment.helper(
            PREFIX,
            cpp("KRKAL_INLINE $L*", view),
            "World& w",
            cpp("return &viewAs<$L>(&$L(w.statics));", view, accessor));
    return cpp("(::krkal::$L(_KSW))", finder);
  }

  private String nameConstant(KsidName name) {
    String body = cpp("return NameConstant{$L};", fragment.name(name));
    return cpp("(::krkal::$L())", fragment.helper(PREFIX, "KRKAL_INLINE NameConstant", "", body));
  }

  private String constantFor(Symbol.Variable variable) {
    Type type = variable.type();
    Constant value =
        fragment.plan().types().constants().getOrDefault(variable.name(), Constant.zeroOf(type));
    return fragment.constant(
        PREFIX, CppTypes.of(type), new CppValues(fragment).constant(value, type));
  }

  /** A function that is called as {@code (KerMain, thisO or 0, arguments)}. */
  private String bridgeTo(Member.Method callee) {
    List<String> parameters = new ArrayList<>();
    List<String> arguments = new ArrayList<>();
    for (Parameter parameter : callee.parameters()) {
      String local = Identifiers.ofLocal(parameter.identifier());
      if (parameter.isRet()) {
        parameters.add(cpp("$L& $L", externView(parameter.type()), local));
        arguments.add(cpp("viewAs<$T>(&$L)", parameter.type(), local));
      } else {
        parameters.add(cpp("$L $L", externView(parameter.type()), local));
        arguments.add(local);
      }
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
        PREFIX,
        result == Type.Primitive.VOID ? "void" : externView(result),
        cpp("CKerMain*, OPointer self, $L", parameters),
        List.of(
            "const CKerContext& ctx = CKerContext::current();",
            "const CallFromExtern running(ctx);",
            cpp("return $L;", call)));
  }
}
