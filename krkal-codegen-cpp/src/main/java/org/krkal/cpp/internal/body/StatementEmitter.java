package org.krkal.cpp.internal.body;

import static java.util.stream.Collectors.joining;

import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.krkal.compiler.ir.Expr;
import org.krkal.compiler.ir.Local;
import org.krkal.compiler.ir.Stmt;
import org.krkal.compiler.model.Constant;
import org.krkal.compiler.model.Type;
import org.krkal.cpp.internal.text.CodeWriter;
import org.krkal.cpp.internal.text.CppLiterals;
import org.krkal.cpp.internal.text.CppTypes;

/** Translates statements. Each becomes the C++ statement of the same kind, on a line of its own. */
final class StatementEmitter {
  /** To a C++ compiler each {@code else if} is one level deeper, so longer chains use jumps. */
  private static final int LONGEST_ELSE_CHAIN = 50;

  private final FunctionScope scope;
  private final ExpressionEmitter expressions;
  private final CodeWriter out;
  private final Deque<BreakTarget> breakTargets = new ArrayDeque<>();

  /** A loop or switch. One that is several C++ loops is left by a jump to {@code label}. */
  private static final class BreakTarget {
    final @Nullable String label;
    boolean isLabelUsed;

    BreakTarget(@Nullable String label) {
      this.label = label;
    }
  }

  StatementEmitter(FunctionScope scope, CodeWriter out) {
    this.scope = scope;
    this.expressions = new ExpressionEmitter(scope);
    this.out = out;
  }

  /** Writes a statement inside braces that are already open. */
  void contents(Stmt statement) {
    (statement instanceof Stmt.Block ? statement.statements() : List.of(statement))
        .forEach(this::statement);
  }

  private void statement(Stmt statement) {
    out.at(statement.span());
    if (statement instanceof Stmt.Evaluate evaluate) {
      line("", expressions.effect(evaluate.expression()));
    } else if (statement instanceof Stmt.Declare declare) {
      line(declaration(declare.local()) + " = ", expressions.value(declare.value()));
    } else if (statement instanceof Stmt.If branch) {
      branch(branch);
    } else if (statement instanceof Stmt.Loop loop) {
      loop("", loop);
    } else if (statement instanceof Stmt.DoWhile loop) {
      out.open("do");
      breakable(new BreakTarget(null), () -> contents(loop.body()));
      out.close("} while (" + condition(loop.condition()) + ");");
    } else if (statement instanceof Stmt.ForEach loop) {
      forEach(loop);
    } else if (statement instanceof Stmt.Switch choice) {
      choose(choice);
    } else if (statement instanceof Stmt.Block block) {
      block(block);
    } else {
      jump(statement);
    }
  }

  private void line(String before, CppExpression value) {
    out.line(value.prelude() + before + value.text() + ";");
  }

  private String declaration(Local local) {
    return CppTypes.of(local.type()) + " " + scope.local(local);
  }

  private String condition(Expr test) {
    return expressions.condition(test).whole();
  }

  private void jump(Stmt statement) {
    if (statement instanceof Stmt.Return exit && exit.value() != null) {
      line("return ", expressions.value(exit.value()));
    } else if (statement instanceof Stmt.Break) {
      BreakTarget target = breakTargets.element();
      target.isLabelUsed = target.label != null;
      out.line(target.isLabelUsed ? "goto " + target.label + ";" : "break;");
    } else {
      out.line(statement instanceof Stmt.Continue ? "continue;" : "return;");
    }
  }

  private void branch(Stmt.If first) {
    List<Stmt.If> chain = Lists.newArrayList(first);
    Stmt rest = first.otherwise();
    while (rest instanceof Stmt.Block block
        && block.statements().size() == 1
        && block.statements().get(0) instanceof Stmt.If next) {
      chain.add(next);
      rest = next.otherwise();
    }
    if (chain.size() > LONGEST_ELSE_CHAIN) {
      branchByJumps(chain, rest);
      return;
    }
    out.open("if (" + condition(first.condition()) + ")");
    contents(first.then());
    for (Stmt.If next : chain.subList(1, chain.size())) {
      out.at(next.span());
      out.reopen("else if (" + condition(next.condition()) + ")");
      contents(next.then());
    }
    if (rest != null) {
      out.reopen("else");
      contents(rest);
    }
    out.close();
  }

  private void branchByJumps(List<Stmt.If> chain, @Nullable Stmt otherwise) {
    String done = "done" + scope.newLabel();
    for (Stmt.If link : chain) {
      out.at(link.span());
      out.open("if (" + condition(link.condition()) + ")");
      contents(link.then());
      out.line("goto " + done + ";");
      out.close();
    }
    if (otherwise != null) {
      out.open("");
      contents(otherwise);
      out.close();
    }
    out.line(done + ":;");
  }

  /**
   * A block of one declaration and one loop is what a {@code for} becomes, and is written as one.
   */
  private void block(Stmt.Block block) {
    List<Stmt> inner = block.statements();
    if (inner.size() == 2
        && inner.get(0) instanceof Stmt.Declare first
        && inner.get(1) instanceof Stmt.Loop loop
        && loop.span().equals(block.span())) {
      loop(declaration(first.local()) + " = " + expressions.value(first.value()).whole(), loop);
      return;
    }
    out.open("");
    contents(block);
    out.close();
  }

  private void loop(String start, Stmt.Loop loop) {
    String test = condition(loop.condition());
    String step =
        loop.step().stream()
            .map(expression -> expressions.effect(expression).whole())
            .collect(joining(", "));
    out.open(
        start.isEmpty() && step.isEmpty()
            ? "while (" + test + ")"
            : "for (" + start + "; " + test + "; " + step + ")");
    breakable(new BreakTarget(null), () -> contents(loop.body()));
    out.close();
  }

  private void forEach(Stmt.ForEach loop) {
    BreakTarget target = new BreakTarget(loop.depth() > 1 ? "done" + scope.newLabel() : null);
    out.open("");
    CppExpression next = expressions.value(loop.array());
    for (int level = 1; level <= loop.depth(); level++) {
      int number = scope.newLabel();
      String array = "array" + number;
      String index = "index" + number;
      out.at(loop.span());
      out.open(
          next.prelude()
              + "Array* const "
              + array
              + " = "
              + next.text()
              + "; for (Int "
              + index
              + " = 0; "
              + index
              + " < countOf("
              + array
              + "); "
              + index
              + "++)");
      String type = level < loop.depth() ? "Array*" : CppTypes.of(loop.element().type());
      next =
          CppExpression.of(
              "uncheckedElement<" + type + ">(" + array + ", " + index + ")", Effects.NONE);
    }
    scope.alias(loop.element(), next.text());
    breakable(target, () -> contents(loop.body()));
    for (int level = 0; level <= loop.depth(); level++) {
      out.close();
    }
    if (target.isLabelUsed) {
      out.line(target.label + ":;");
    }
  }

  private void choose(Stmt.Switch choice) {
    out.open("");
    // C++ does not let a label jump past a declaration.
    for (Stmt.Declare declare : Iterables.filter(choice.statements(), Stmt.Declare.class)) {
      out.line(declaration(declare.local()) + "{};");
    }
    List<Constant> labels =
        choice.sections().stream().flatMap(section -> section.label().stream()).toList();
    boolean onNames = choice.subject().type().isName();
    CppExpression subject = expressions.value(choice.subject());
    out.at(choice.span());
    out.open("switch (" + (onNames ? positionAmong(labels, subject) : subject).whole() + ")");
    breakable(
        new BreakTarget(null),
        () -> {
          for (Stmt.Section section : choice.sections()) {
            Optional<String> label =
                section
                    .label()
                    .map(
                        value ->
                            CppLiterals.integer(
                                onNames ? labels.indexOf(value) : ((Constant.Int) value).value()));
            out.line(label.map(value -> "case " + value + ":;").orElse("default:;"));
            section.statements().forEach(this::statementOfSection);
          }
        });
    out.close();
    out.close();
  }

  private CppExpression positionAmong(List<Constant> names, CppExpression subject) {
    // The null at the end keeps the list from being empty. A label of null comes before it.
    String labels =
        names.stream()
            .map(name -> expressions.values().constant(name, Type.Primitive.NAME) + ", ")
            .collect(joining());
    return subject.wrap("positionOf(", ", {" + labels + "NameRef{}})", Effects.NONE);
  }

  private void statementOfSection(Stmt statement) {
    if (statement instanceof Stmt.Declare declare) {
      out.at(declare.span());
      line(scope.local(declare.local()) + " = ", expressions.value(declare.value()));
    } else {
      statement(statement);
    }
  }

  private void breakable(BreakTarget target, Runnable body) {
    breakTargets.push(target);
    body.run();
    breakTargets.pop();
  }
}
