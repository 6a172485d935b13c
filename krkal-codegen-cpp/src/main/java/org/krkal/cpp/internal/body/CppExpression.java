package org.krkal.cpp.internal.body;

import static java.util.stream.Collectors.joining;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Lists;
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
                .map(group -> "(" + String.join(operator, group) + ")")
                .toList(),
            operator);
  }

  /** A call or the like around this expression's text. */
  CppExpression wrap(String before, String after, Effects more) {
    return new CppExpression(steps, before + text + after, false, effects.and(more));
  }

  /** An operator after this expression's text. */
  CppExpression follow(String operatorAndOperand) {
    return new CppExpression(steps, operand() + operatorAndOperand, true, effects);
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
    return isInfix ? "(" + text + ")" : text;
  }

  /** Steps and text as one expression, for where a full expression may stand. */
  String whole() {
    return steps.isEmpty() ? text : "(" + chain(steps, ", ") + ", " + text + ")";
  }

  /** Steps and text as one operand. */
  String wholeOperand() {
    return steps.isEmpty() ? operand() : whole();
  }

  /** The steps as statements, for the start of a line. */
  String prelude() {
    return steps.stream().map(step -> step + "; ").collect(joining());
  }
}
