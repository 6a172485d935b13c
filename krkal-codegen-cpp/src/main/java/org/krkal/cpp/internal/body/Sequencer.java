package org.krkal.cpp.internal.body;

import com.google.common.collect.ImmutableList;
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
  Snippet inOrder(List<Operand> operands, Function<List<Snippet>, Snippet> operation) {
    Effects[] later = new Effects[operands.size() + 1];
    later[operands.size()] = Effects.NONE;
    for (int i = operands.size() - 1; i >= 0; i--) {
      later[i] = operands.get(i).snippet().effects().and(later[i + 1]);
    }
    List<String> steps = new ArrayList<>();
    List<Snippet> ready = new ArrayList<>();
    for (int i = 0; i < operands.size(); i++) {
      Operand operand = operands.get(i);
      Snippet snippet =
          operand.snippet().effects().conflictsWith(later[i + 1])
              ? hold(operand).snippet()
              : operand.snippet();
      steps.addAll(snippet.steps());
      ready.add(new Snippet(ImmutableList.of(), snippet.text(), snippet.isInfix(), Effects.NONE));
    }
    return operation.apply(ready).after(steps, later[0]);
  }

  /**
   * Builds {@code function(before, operands, after)}; {@code before} ends, and {@code after}
   * starts, as needed.
   */
  Snippet call(String before, List<Operand> operands, String after, Effects effects) {
    return inOrder(
        operands, ready -> Snippet.of(before + String.join(", ", texts(ready)) + after, effects));
  }

  static List<String> texts(List<Snippet> snippets) {
    return snippets.stream().map(Snippet::text).toList();
  }

  /**
   * The operand, evaluated by its steps alone, so that its text can be used later and repeatedly.
   */
  Operand hold(Operand operand) {
    Snippet snippet = operand.snippet();
    if (operand.isHeld() || (snippet.effects().isNone() && operand.type().dimensions() == 0)) {
      return operand;
    }
    String temporary =
        scope.newTemporary(CppTypes.of(operand.type()) + (operand.isPlace() ? "*" : ""));
    String step =
        temporary + " = " + (operand.isPlace() ? "&" + snippet.operand() : snippet.text());
    Snippet held =
        Snippet.of(operand.isPlace() ? "*" + temporary : temporary, snippet.effects())
            .after(List.of(step), Effects.NONE)
            .after(snippet.steps(), Effects.NONE);
    return new Operand(held, operand.type(), operand.isPlace(), true);
  }
}
