package org.krkal.cpp.internal.body;

import static org.krkal.cpp.internal.text.CppFormat.cpp;

import com.google.common.collect.ImmutableList;
import com.google.errorprone.annotations.CompileTimeConstant;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.krkal.cpp.internal.text.CppTypes;

/**
 * Keeps Krkal C's left-to-right order in C++, which has none for operands and arguments. An operand
 * goes into a temporary only if a later one could tell the difference.
 */
final class Sequencer {
  private final FunctionScope scope;

  Sequencer(FunctionScope scope) {
    this.scope = scope;
  }

  /** Builds an operation over {@code operands}, which it receives with no steps of their own. */
  CppExpression inOrder(
      List<Operand> operands, Function<List<CppExpression>, CppExpression> operation) {
    Effects[] later = new Effects[operands.size() + 1];
    later[operands.size()] = Effects.NONE;
    for (int i = operands.size() - 1; i >= 0; i--) {
      later[i] = operands.get(i).code().effects().and(later[i + 1]);
    }
    List<String> steps = new ArrayList<>();
    List<CppExpression> ready = new ArrayList<>();
    for (int i = 0; i < operands.size(); i++) {
      Operand operand = operands.get(i);
      CppExpression code =
          operand.code().effects().conflictsWith(later[i + 1])
              ? hold(operand).code()
              : operand.code();
      steps.addAll(code.steps());
      ready.add(new CppExpression(ImmutableList.of(), code.text(), code.isInfix(), Effects.NONE));
    }
    return operation.apply(ready).after(steps, later[0]);
  }

  /** Builds a call from the text of each operand. */
  CppExpression call(
      List<Operand> operands, Effects effects, Function<List<String>, String> build) {
    return inOrder(operands, ready -> CppExpression.of(build.apply(texts(ready)), effects));
  }

  /** Builds a call whose format has the list of operands as its one argument. */
  CppExpression call(@CompileTimeConstant String format, List<Operand> operands, Effects effects) {
    return call(operands, effects, ready -> cpp(format, ready));
  }

  static List<String> texts(List<CppExpression> expressions) {
    return expressions.stream().map(CppExpression::text).toList();
  }

  /**
   * The operand, evaluated by its steps alone, so that its text can be used later and repeatedly.
   */
  Operand hold(Operand operand) {
    CppExpression code = operand.code();
    if (operand.isHeld() || (code.effects().isNone() && operand.type().dimensions() == 0)) {
      return operand;
    }
    String temporary =
        scope.newTemporary(CppTypes.of(operand.type()) + (operand.isPlace() ? "*" : ""));
    String step =
        operand.isPlace()
            ? cpp("$L = &$L", temporary, code.operand())
            : cpp("$L = $L", temporary, code.text());
    CppExpression held =
        CppExpression.of(operand.isPlace() ? "*" + temporary : temporary, code.effects())
            .after(List.of(step), Effects.NONE)
            .after(code.steps(), Effects.NONE);
    return new Operand(held, operand.type(), operand.isPlace(), true);
  }
}
