package org.krkal.cpp.internal.tables;

import static org.krkal.cpp.internal.text.CppFormat.cpp;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.krkal.compiler.model.Combiner;
import org.krkal.compiler.model.Constant;
import org.krkal.compiler.model.Member;
import org.krkal.compiler.model.Parameter;
import org.krkal.compiler.model.Type;
import org.krkal.cpp.internal.layout.Signature;
import org.krkal.cpp.internal.unit.CppValues;
import org.krkal.cpp.internal.unit.FragmentBuilder;

/** The descriptions of bodies, through which the runtime's general path and hosts reach them. */
final class BodyRows {
  private final FragmentBuilder fragment;
  private final CppValues values;
  private final List<String> rows = new ArrayList<>();
  private final List<List<String>> parameters = new ArrayList<>();

  BodyRows(FragmentBuilder fragment) {
    this.fragment = fragment;
    this.values = new CppValues(fragment);
  }

  void add(Member.Method body) {
    List<String> own = body.parameters().stream().map(this::parameter).toList();
    rows.add(
        new Row(
                fragment.name(body.name()),
                cpp("Erased($L)", fragment.function(body)),
                adaptor(body))
            .optional(String.valueOf(own.size()), "0")
            .optional(String.valueOf(body.isOverride() && !body.isStatic()), "false")
            .text());
    if (!own.isEmpty()) {
      parameters.add(own);
    }
  }

  List<String> rows() {
    return rows;
  }

  /** The parameters of each body that has any. */
  List<List<String>> parameters() {
    return parameters;
  }

  private String parameter(Parameter parameter) {
    Optional<Constant> fallback =
        fragment.read(plan -> Optional.ofNullable(plan.types().defaults().get(parameter)));
    return new Row(
            parameter.name().map(fragment::name).orElse("{}"), values.typeInfo(parameter.type()))
        .optional(
            fallback.map(value -> values.maker(value, parameter.type())).orElse("nullptr"),
            "nullptr")
        .optional(String.valueOf(parameter.isRet()), "false")
        .optional(CppValues.combiner(parameter.combiner()), CppValues.combiner(Combiner.NONE))
        .text();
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
    Signature signature = fragment.signatureOf(body);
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
