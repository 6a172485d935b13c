package org.krkal.cpp.internal.body;

import static org.krkal.cpp.internal.text.CppFormat.cpp;

import com.google.common.collect.Iterables;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.krkal.compiler.ir.Expr;
import org.krkal.compiler.ir.Local;
import org.krkal.compiler.ir.Stmt;
import org.krkal.compiler.model.Constant;
import org.krkal.cpp.internal.text.CodeWriter;
import org.krkal.cpp.internal.text.CppLiterals;
import org.krkal.cpp.internal.text.CppTypes;

/**
 * Translates the statements of a function that nests more deeply than a C++ compiler may allow.
 * Blocks become jumps, and locals become temporaries, so that no jump passes a declaration.
 */
final class FlatStatementEmitter implements Stmt.Visitor<CodeWriter> {
  private final FunctionScope scope;
  private final ExpressionEmitter expressions;
  private final StatementEmitter simple;
  private final CodeWriter out;
  private final Deque<String> breakLabels = new ArrayDeque<>();
  private final Deque<String> continueLabels = new ArrayDeque<>();
  private final Set<String> usedLabels = new HashSet<>();
  private final Set<Local> declared = new HashSet<>();

  FlatStatementEmitter(FunctionScope scope, CodeWriter out) {
    this.scope = scope;
    this.expressions = new ExpressionEmitter(scope);
    this.simple = new StatementEmitter(scope, out);
    this.out = out;
  }

  void statement(Stmt statement) {
    out.at(statement.span());
    statement.accept(this);
  }

  @Override
  public CodeWriter visitBlock(Stmt.Block block) {
    block.statements().forEach(this::statement);
    return out;
  }

  @Override
  public CodeWriter visitEvaluate(Stmt.Evaluate evaluate) {
    return simple.visitEvaluate(evaluate);
  }

  @Override
  public CodeWriter visitReturn(Stmt.Return exit) {
    return simple.visitReturn(exit);
  }

  @Override
  public CodeWriter visitDeclare(Stmt.Declare declare) {
    return simple.store(variableOf(declare.local()), declare.value());
  }

  private String variableOf(Local local) {
    if (declared.add(local)) {
      scope.alias(local, scope.newTemporary(CppTypes.of(local.type())));
    }
    return scope.local(local);
  }

  @Override
  public CodeWriter visitBreak(Stmt.Break jump) {
    return jump(breakLabels.element());
  }

  @Override
  public CodeWriter visitContinue(Stmt.Continue jump) {
    return jump(continueLabels.element());
  }

  @Override
  public CodeWriter visitIf(Stmt.If first) {
    String done = newLabel("done");
    Stmt rest = first;
    // A chain of else if can be too long for recursion.
    while (unwrapped(rest) instanceof Stmt.If link) {
      String otherwise = newLabel("otherwise");
      jumpUnless(link.condition(), otherwise);
      statement(link.then());
      rest = link.otherwise();
      if (rest != null) {
        jump(done);
      }
      place(otherwise);
    }
    if (rest != null) {
      statement(rest);
    }
    return place(done);
  }

  private static @Nullable Stmt unwrapped(@Nullable Stmt statement) {
    return statement instanceof Stmt.Block block && block.statements().size() == 1
        ? block.statements().get(0)
        : statement;
  }

  @Override
  public CodeWriter visitLoop(Stmt.Loop loop) {
    String done = newLabel("done");
    String again = startLoop();
    jumpUnless(loop.condition(), done);
    loopBody(loop.body(), done);
    loop.step().forEach(step -> statement(new Stmt.Evaluate(step, step.span())));
    jump(again);
    return place(done);
  }

  @Override
  public CodeWriter visitDoWhile(Stmt.DoWhile loop) {
    String done = newLabel("done");
    String again = startLoop();
    loopBody(loop.body(), done);
    jumpUnless(loop.condition(), done);
    jump(again);
    return place(done);
  }

  @Override
  public CodeWriter visitForEach(Stmt.ForEach loop) {
    String array = scope.newTemporary("Array*");
    simple.store(array, loop.array());
    String done = newLabel("done");
    elementsOf(array, loop.depth(), loop, done);
    return place(done);
  }

  private void elementsOf(String array, int depth, Stmt.ForEach loop, String done) {
    String index = scope.newTemporary("Int");
    String finished = newLabel("done");
    out.write("$L = 0;", index);
    String again = startLoop();
    jumpIf(cpp("$L >= countOf($L)", index, array), finished);
    if (depth > 1) {
      String inner = scope.newTemporary("Array*");
      out.write("$L = uncheckedElement<Array*>($L, $L);", inner, array, index);
      elementsOf(inner, depth - 1, loop, done);
    } else {
      Local element = loop.element();
      scope.alias(element, cpp("uncheckedElement<$T>($L, $L)", element.type(), array, index));
      loopBody(loop.body(), done);
    }
    out.write("$L++;", index);
    jump(again);
    place(finished);
  }

  @Override
  public CodeWriter visitSwitch(Stmt.Switch choice) {
    // A section can be entered past a declaration.
    for (Stmt.Declare declare : Iterables.filter(choice.statements(), Stmt.Declare.class)) {
      out.write("$L = {};", variableOf(declare.local()));
    }
    String done = newLabel("done");
    String unmatched = done;
    List<String> labels = new ArrayList<>();
    Function<Constant, Integer> numberOf = simple.openSwitch(choice);
    for (Stmt.Section section : choice.sections()) {
      String label = newLabel("section");
      labels.add(label);
      Optional<Integer> number = section.label().map(numberOf);
      if (number.isPresent()) {
        out.write("case $L:", CppLiterals.integer(number.get()));
        jump(label);
      } else {
        unmatched = label;
      }
    }
    out.write("default:");
    jump(unmatched);
    out.write("}");
    breakLabels.push(done);
    for (int i = 0; i < labels.size(); i++) {
      place(labels.get(i));
      choice.sections().get(i).statements().forEach(this::statement);
    }
    breakLabels.pop();
    return place(done);
  }

  private String startLoop() {
    String again = newLabel("again");
    out.write("$L:;", again);
    return again;
  }

  private void loopBody(Stmt body, String done) {
    breakLabels.push(done);
    continueLabels.push(newLabel("next"));
    statement(body);
    place(continueLabels.pop());
    breakLabels.pop();
  }

  private void jumpUnless(Expr condition, String label) {
    out.at(condition.span());
    jumpIf("!" + expressions.condition(condition).wholeOperand(), label);
  }

  private void jumpIf(String condition, String label) {
    out.write("if ($L) {", condition);
    jump(label);
    out.write("}");
  }

  private String newLabel(String purpose) {
    return purpose + scope.newLabel();
  }

  @CanIgnoreReturnValue
  private CodeWriter jump(String label) {
    usedLabels.add(label);
    return out.write("goto $L;", label);
  }

  /** Writes a label after all jumps to it, unless there were none. */
  @CanIgnoreReturnValue
  private CodeWriter place(String label) {
    return usedLabels.contains(label) ? out.write("$L:;", label) : out;
  }
}
