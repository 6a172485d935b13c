package org.krkal.cpp.internal.tables;

import java.util.ArrayList;
import java.util.List;
import org.krkal.compiler.model.Constant;
import org.krkal.compiler.model.Member;
import org.krkal.compiler.model.Parameter;
import org.krkal.compiler.model.Type;
import org.krkal.cpp.internal.layout.Signature;
import org.krkal.cpp.internal.text.CppTypes;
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
    fragment.declare("extern const Body " + identifier + ";");
    return identifier;
  }

  /** Writes the description of one body. */
  public void emit(Member.Method body) {
    String description =
        NameTables.braces(
            fragment.name(body.name()),
            "reinterpret_cast<void (*)()>(" + fragment.function(body) + ")",
            adaptor(body),
            fragment.list(
                "parameters",
                "Parameter",
                body.parameters().stream().map(this::parameter).toList()),
            values.typeInfo(body.symbol().result()));
    fragment.code().line("const Body " + declare(fragment, body) + " = " + description + ";");
  }

  private String parameter(Parameter parameter) {
    Constant fallback = fragment.plan().types().defaults().get(parameter);
    return NameTables.braces(
        fragment.name(parameter.name().orElseThrow()),
        values.typeInfo(parameter.type()),
        parameter.isRet(),
        CppValues.combiner(parameter.combiner()),
        fallback == null ? "nullptr" : values.maker(fallback, parameter.type()));
  }

  /** A function that unpacks a {@code BodyCall}. Bodies with one C++ signature share it. */
  private String adaptor(Member.Method body) {
    StringBuilder before = new StringBuilder();
    StringBuilder after = new StringBuilder();
    List<String> arguments = new ArrayList<>();
    for (int i = 0; i < body.parameters().size(); i++) {
      Parameter parameter = body.parameters().get(i);
      String word = "call.arguments[" + i + "]";
      String value = "unbox<" + CppTypes.of(parameter.type()) + ">(" + word + ")";
      arguments.add(parameter.isRet() ? "p" + i : value);
      if (parameter.isRet()) {
        before.append("auto p").append(i).append(" = ").append(value).append("; ");
        after.append(word).append(" = box(p").append(i).append("); ");
      }
    }
    Signature signature = fragment.plan().signatureOf(body);
    String call =
        "reinterpret_cast<"
            + signature.pointerType()
            + ">(call.function)"
            + signature.list(
                new Signature.Context(
                    "w", "call.self", "call.sender", "call.site", "call.assigned"),
                arguments);
    String statements =
        body.symbol().result() == Type.Primitive.VOID
            ? call + "; " + after + "return 0;"
            : "const Word result = box(" + call + "); " + after + "return result;";
    return fragment.helper("adapt", "Word", "World& w, const BodyCall& call", before + statements);
  }
}
