package org.krkal.cpp.internal.body;

import static java.util.stream.Collectors.joining;
import static org.krkal.cpp.internal.text.CppFormat.cpp;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Lists;
import com.google.errorprone.annotations.CompileTimeConstant;
import java.util.List;

/**
 * A C++ expression.
 *
 * @param steps assignments to temporaries that must run, in order, before {@code text}
 * @param isInfix whether {@code text} needs parentheses to be an operand
 */
record CppExpression(ImmutableList<String> steps, String text, boolean isInfix, Effects effects) {
  private static final int LONGEST_CHAIN = 100;

  static CppExpression of(String text, Effects effects) {
    return new CppExpression(ImmutableList.of(), text, false, effects);
  }

  static CppExpression infix(String text, Effects effects) {
    return new CppExpression(ImmutableList.of(), text, true, effects);
  }

  /**
   * Joins operands by an associative operator, in groups, so that the C++ compiler's tree is low.
   */
  static String chain(List<String> operands, String operator) {
    return operands.size() <= LONGEST_CHAIN
        ? String.join(operator, operands)
        : chain(
            Lists.partition(operands, LONGEST_CHAIN).stream()
                .map(group -> cpp("($L)", String.join(operator, group)))
                .toList(),
            operator);
  }

  /** A call or the like around this expression, which is the format's one argument. */
  CppExpression wrap(@CompileTimeConstant String format) {
    return rewrite(format, text);
  }

  /** The same steps and effects with other text, which is fit to be an operand. */
  CppExpression rewrite(@CompileTimeConstant String format, Object... arguments) {
    return new CppExpression(steps, cpp(format, arguments), false, effects);
  }

  /** This expression as the left side of an operator. */
  CppExpression follow(String operator, String right) {
    return new CppExpression(steps, cpp("$L $L $L", operand(), operator, right), true, effects);
  }

  CppExpression with(Effects more) {
    return new CppExpression(steps, text, isInfix, effects.and(more));
  }

  /** This expression with {@code earlier} run before its own steps. */
  CppExpression after(List<String> earlier, Effects more) {
    return new CppExpression(
        ImmutableList.<String>builder().addAll(earlier).addAll(steps).build(),
        text,
        isInfix,
        effects.and(more));
  }

  /** The text without the steps, fit to be an operand. */
  String operand() {
    return isInfix ? cpp("($L)", text) : text;
  }

  /** Steps and text as one expression, for where a full expression may stand. */
  String whole() {
    return steps.isEmpty() ? text : cpp("($L, $L)", chain(steps, ", "), text);
  }

  /** Steps and text as one operand. */
  String wholeOperand() {
    return steps.isEmpty() ? operand() : whole();
  }

  /** The steps as statements, for the start of a line. */
  String stepStatements() {
    return steps.stream().map(step -> step + "; ").collect(joining());
  }
}
