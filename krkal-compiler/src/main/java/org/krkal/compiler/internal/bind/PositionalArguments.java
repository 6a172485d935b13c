package org.krkal.compiler.internal.bind;

import com.google.common.collect.Streams;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.krkal.compiler.internal.declare.Declarations;
import org.krkal.compiler.internal.lint.MismatchAdvice;
import org.krkal.compiler.model.KnownNames;
import org.krkal.compiler.model.KsidName;
import org.krkal.compiler.model.Member;
import org.krkal.compiler.model.Parameter;
import org.krkal.compiler.model.Type;
import org.krkal.lexer.diag.Code;
import org.krkal.lexer.diag.Diagnostic;
import org.krkal.lexer.diag.Span;
import org.krkal.lexer.internal.advice.Edits;
import org.krkal.lexer.internal.tree.ExprSyntax;

/** Explains that the arguments of a safe call need names, and finds those names. */
final class PositionalArguments {
  private PositionalArguments() {}

  /** One report for all of {@code unnamed}, which are the arguments by their positions. */
  static Diagnostic report(
      ExpressionBinder expressions,
      Map<Integer, ExprSyntax> unnamed,
      int count,
      KsidName method,
      Optional<KsidName> newClass) {
    List<ExprSyntax> values = List.copyOf(unnamed.values());
    Span all = values.get(0).span().through(values.get(values.size() - 1).span());
    Diagnostic report =
        Diagnostic.of(
            Code.SYNTAX, all, "an argument of a safe call needs the name of its parameter");
    List<Parameter> parameters =
        parametersOf(expressions.context().lookups().forAdvice(), method, newClass, count);
    Edits edits = new Edits();
    boolean isKnown = !parameters.isEmpty();
    for (Map.Entry<Integer, ExprSyntax> argument : unnamed.entrySet()) {
      Span value = argument.getValue().span();
      Type type =
          ContextTyping.needsContext(argument.getValue())
              ? Type.Primitive.ERROR
              : expressions.bind(argument.getValue()).type();
      isKnown &= type != Type.Primitive.ERROR;
      if (isKnown) {
        Parameter parameter = parameters.get(argument.getKey());
        String code = MismatchAdvice.converted(value, type, parameter.type()).orElse(value.text());
        edits.replace(value, parameter.name().orElseThrow().relativeTo(method) + " = " + code);
      }
    }
    if (!isKnown) {
      return report.withHelp("write `parameter = value`");
    }
    return edits.offer(report, "write `" + edits.asFix().orElseThrow().replacement() + "`");
  }

  /** Those of the first body that has enough, or of the class's own constructor. */
  private static List<Parameter> parametersOf(
      Environment project, KsidName method, Optional<KsidName> newClass, int count) {
    Stream<Member> bodies =
        method.equals(KnownNames.CONSTRUCTOR)
            ? newClass.map(project.classes()::get).stream()
                .flatMap(info -> info.items().get(method).reverse().stream())
            : Streams.stream(project.declarations().items())
                .map(Declarations.Item::member)
                .filter(item -> item.name().equals(method));
    return bodies
        .filter(Member.Method.class::isInstance)
        .<List<Parameter>>map(body -> ((Member.Method) body).parameters())
        .filter(
            parameters ->
                parameters.size() >= count
                    && parameters.stream().allMatch(parameter -> parameter.name().isPresent()))
        .findFirst()
        .orElse(List.of());
  }
}
