package org.krkal.cpp.internal.tables;

import static org.krkal.cpp.internal.text.CppFormat.cpp;

import java.util.ArrayList;
import java.util.List;
import org.krkal.compiler.model.Constant;
import org.krkal.compiler.model.Member;
import org.krkal.compiler.model.Parameter;
import org.krkal.compiler.model.Type;
import org.krkal.cpp.internal.layout.Signature;
import org.krkal.cpp.internal.unit.CppValues;
import org.krkal.cpp.internal.unit.FragmentBuilder;

/** Writes the descriptions of safe bodies, through which calls with computed names reach them. */
public final class BodyTables {
  private final FragmentBuilder fragment;
  private final CppValues values;

  /** An emitter into {@code fragment}. */
  public BodyTables(FragmentBuilder fragment) {
    this.fragment = fragment;
    this.values = new CppValues(fragment);
  }

  /** Declares the description of {@code body} in {@code fragment}, and gives its identifier. */
  static String declare(FragmentBuilder fragment, Member.Method body) {
    String identifier = fragment.plan().identifiers().of("b", body.origin());
    fragment.declare("extern const Body $L;", identifier);
    return identifier;
  }

  /** Writes the description of one body. */
  public void emit(Member.Method body) {
    List<Parameter> parameters = body.parameters();
    String description =
        cpp(
            "{$L, reinterpret_cast<void (*)()>($L), $L, $L, $L}",
            fragment.name(body.name()),
            fragment.function(body),
            adaptor(body),
            fragment.list(
                "parameters", "Parameter", parameters.stream().map(this::parameter).toList()),
            values.typeInfo(body.symbol().result()));
    fragment.code().write("const Body $L = $L;", declare(fragment, body), description);
  }

  private String parameter(Parameter parameter) {
    Constant fallback = fragment.plan().types().defaults().get(parameter);
    return cpp(
        "{$L, $L, $L, $L, $L}",
        fragment.name(parameter.name().orElseThrow()),
        values.typeInfo(parameter.type()),
        parameter.isRet(),
        CppValues.combiner(parameter.combiner()),
        fallback == null ? "nullptr" : values.maker(fallback, parameter.type()));
  }

  /** A function that unpacks a {@code BodyCall}. Bodies with one C++ signature share it. */
  private String adaptor(Member.Method body) {
    List<String> statements = new ArrayList<>();
    List<String> givingBack = new ArrayList<>();
    List<String> arguments = new ArrayList<>();
    for (int i = 0; i < body.parameters().size(); i++) {
      Parameter parameter = body.parameters().get(i);
      String value = cpp("unbox<$T>(call.arguments[$L])", parameter.type(), i);
      arguments.add(parameter.isRet() ? cpp("p$L", i) : value);
      if (parameter.isRet()) {
        statements.add(cpp("auto p$L = $L;", i, value));
        givingBack.add(cpp("call.arguments[$1L] = box(p$1L);", i));
      }
    }
    Signature signature = fragment.plan().signatureOf(body);
    String call =
        signature.call(
            cpp("reinterpret_cast<$L>(call.function)", signature.pointerType()),
            new Signature.Context("w", "call.self", "call.sender", "call.site", "call.assigned"),
            arguments);
    boolean hasResult = body.symbol().result() != Type.Primitive.VOID;
    statements.add(hasResult ? cpp("const Word result = box($L);", call) : cpp("$L;", call));
    statements.addAll(givingBack);
    statements.add(hasResult ? "return result;" : "return 0;");
    return fragment.helper("adapt", "Word", "World& w, const BodyCall& call", statements);
  }
}
