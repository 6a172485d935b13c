package org.krkal.cpp.internal.body;

import static org.krkal.cpp.internal.text.CppFormat.cpp;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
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
final class StatementEmitter implements Stmt.Visitor<CodeWriter> {
  /** To a C++ compiler each {@code else if} is one level deeper, so longer chains use jumps. */
  private static final int LONGEST_ELSE_CHAIN = 50;

  private final FunctionScope scope;
  private final ExpressionEmitter expressions;
  private final CodeWriter out;
  private final Deque<BreakTarget> breakTargets = new ArrayDeque<>();
  private boolean mayHoist;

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
    this.mayHoist = scope.fragment().isOptimised();
  }

  /** Writes a statement inside braces that are already open. */
  void contents(Stmt statement) {
    (statement instanceof Stmt.Block ? statement.statements() : List.of(statement))
        .forEach(this::statement);
  }

  private void statement(Stmt statement) {
    out.at(statement.span());
    statement.accept(this);
  }

  @Override
  public CodeWriter visitEvaluate(Stmt.Evaluate evaluate) {
    CppExpression effect = expressions.effect(evaluate.expression());
    return out.write("$L$L;", effect.stepStatements(), effect.text());
  }

  @Override
  public CodeWriter visitDeclare(Stmt.Declare declare) {
    return store(declaration(declare.local()), declare.value(), scope.viewOf(declare.local()));
  }

  @Override
  public CodeWriter visitReturn(Stmt.Return exit) {
    if (exit.value() == null) {
      return out.write("return;");
    }
    CppExpression value = expressions.value(exit.value());
    return out.write("$Lreturn $L;", value.stepStatements(), value.text());
  }

  @Override
  public CodeWriter visitBreak(Stmt.Break jump) {
    BreakTarget target = breakTargets.element();
    if (target.label == null) {
      return out.write("break;");
    }
    target.isLabelUsed = true;
    return out.write("goto $L;", target.label);
  }

  @Override
  public CodeWriter visitContinue(Stmt.Continue jump) {
    return out.write("continue;");
  }

  @Override
  public CodeWriter visitIf(Stmt.If first) {
    List<Stmt.If> chain = Lists.newArrayList(first);
    Stmt rest = first.otherwise();
    while (rest instanceof Stmt.Block block
        && block.statements().size() == 1
        && block.statements().get(0) instanceof Stmt.If next) {
      chain.add(next);
      rest = next.otherwise();
    }
    if (chain.size() > LONGEST_ELSE_CHAIN) {
      return branchByJumps(chain, rest);
    }
    out.write("if ($L) {", condition(first.condition()));
    contents(first.then());
    for (Stmt.If next : chain.subList(1, chain.size())) {
      out.at(next.span());
      out.write("} else if ($L) {", condition(next.condition()));
      contents(next.then());
    }
    if (rest != null) {
      out.write("} else {");
      contents(rest);
    }
    return out.write("}");
  }

  private CodeWriter branchByJumps(List<Stmt.If> chain, @Nullable Stmt otherwise) {
    int number = scope.newLabel();
    for (Stmt.If link : chain) {
      out.at(link.span());
      out.write("if ($L) {", condition(link.condition()));
      contents(link.then());
      out.write("goto done$L;", number);
      out.write("}");
    }
    if (otherwise != null) {
      out.write("{");
      contents(otherwise);
      out.write("}");
    }
    return out.write("done$L:;", number);
  }

  /**
   * A block of one declaration and one loop is what a {@code for} becomes, and is written as one.
   */
  @Override
  public CodeWriter visitBlock(Stmt.Block block) {
    List<Stmt> inner = block.statements();
    if (inner.size() == 2
        && inner.get(0) instanceof Stmt.Declare first
        && scope.viewOf(first.local()).isEmpty()
        && inner.get(1) instanceof Stmt.Loop loop
        && loop.span().equals(block.span())
        && fastStartOf(loop).isEmpty()) {
      String start =
          cpp("$L = $L", declaration(first.local()), expressions.value(first.value()).whole());
      return loop(start, loop);
    }
    out.write("{");
    contents(block);
    return out.write("}");
  }

  @Override
  public CodeWriter visitLoop(Stmt.Loop loop) {
    return fastIfPossible(loop, () -> loop("", loop));
  }

  private Optional<Hoister.Start> fastStartOf(Stmt loop) {
    return mayHoist ? Hoister.of(loop, expressions) : Optional.empty();
  }

  /** Has {@code write} write a loop; twice, if a copy can do without some of its checks. */
  private CodeWriter fastIfPossible(Stmt loop, Supplier<CodeWriter> write) {
    Optional<Hoister.Start> found = fastStartOf(loop);
    if (found.isEmpty()) {
      return write.get();
    }
    Hoister.Start start = found.get();
    out.write("{");
    for (String statement : start.statements()) {
      out.at(loop.span());
      out.write("$L", statement);
    }
    out.at(loop.span());
    scope.with(
        start.hoisted(),
        () ->
            start
                .countingHead()
                .map(head -> loopWithHead(head, (Stmt.Loop) loop))
                .orElseGet(write));
    out.write("goto done$L;", start.number());
    out.write("}");
    out.write("plain$L:", start.number());
    out.at(loop.span());
    mayHoist = false;
    CodeWriter written = write.get();
    mayHoist = true;
    return written.write("done$L:;", start.number());
  }

  private CodeWriter loop(String start, Stmt.Loop loop) {
    String test = condition(loop.condition());
    List<String> steps =
        loop.step().stream().map(step -> expressions.effect(step).whole()).toList();
    boolean isWhile = start.isEmpty() && steps.isEmpty();
    return loopWithHead(
        isWhile ? cpp("while ($L)", test) : cpp("for ($L; $L; $L)", start, test, steps), loop);
  }

  private CodeWriter loopWithHead(String head, Stmt.Loop loop) {
    out.write("$L {", head);
    breakable(new BreakTarget(null), () -> contents(loop.body()));
    return out.write("}");
  }

  @Override
  public CodeWriter visitDoWhile(Stmt.DoWhile loop) {
    return fastIfPossible(loop, () -> doWhile(loop));
  }

  private CodeWriter doWhile(Stmt.DoWhile loop) {
    out.write("do {");
    breakable(new BreakTarget(null), () -> contents(loop.body()));
    out.at(loop.condition().span());
    return out.write("} while ($L);", condition(loop.condition()));
  }

  @Override
  public CodeWriter visitForEach(Stmt.ForEach loop) {
    return fastIfPossible(loop, () -> forEach(loop));
  }

  private CodeWriter forEach(Stmt.ForEach loop) {
    BreakTarget target = new BreakTarget(loop.depth() > 1 ? "done" + scope.newLabel() : null);
    out.write("{");
    CppExpression next = expressions.value(loop.array());
    for (int level = 1; level <= loop.depth(); level++) {
      int number = scope.newLabel();
      out.at(loop.span());
      out.write("$LArray* const array$L = $L;", next.stepStatements(), number, next.text());
      out.at(loop.span());
      out.write("for (Int index$1L = 0; index$1L < countOf(array$1L); index$1L++) {", number);
      String type = level < loop.depth() ? "Array*" : CppTypes.of(loop.element().type());
      next =
          CppExpression.of(
              cpp("uncheckedElement<$1L>(array$2L, index$2L)", type, number), Effects.NONE);
    }
    scope.alias(loop.element(), next.text());
    breakable(target, () -> contents(loop.body()));
    for (int level = 0; level <= loop.depth(); level++) {
      out.write("}");
    }
    return target.label != null && target.isLabelUsed ? out.write("$L:;", target.label) : out;
  }

  @Override
  public CodeWriter visitSwitch(Stmt.Switch choice) {
    List<Stmt.Declare> locals =
        ImmutableList.copyOf(Iterables.filter(choice.statements(), Stmt.Declare.class));
    if (locals.isEmpty()) {
      return switchOn(choice);
    }
    // C++ does not let a label jump past a declaration.
    out.write("{");
    locals.forEach(
        declare ->
            out.write("$L{};$L", declaration(declare.local()), scope.viewOf(declare.local())));
    return switchOn(choice).write("}");
  }

  /** Writes the head of a switch, and gives the number of the {@code case} for each label. */
  Function<Constant, Integer> openSwitch(Stmt.Switch choice) {
    List<Constant> labels =
        choice.sections().stream().flatMap(section -> section.label().stream()).toList();
    boolean onNames = choice.subject().type().isName();
    CppExpression subject = expressions.value(choice.subject());
    out.at(choice.span());
    out.write("switch ($L) {", (onNames ? positionAmong(labels, subject) : subject).whole());
    return onNames ? labels::indexOf : label -> ((Constant.Int) label).value();
  }

  private CodeWriter switchOn(Stmt.Switch choice) {
    Function<Constant, Integer> numberOf = openSwitch(choice);
    breakable(
        new BreakTarget(null),
        () -> choice.sections().forEach(section -> section(section, numberOf)));
    // A label cannot come last.
    int last = choice.sections().size() - 1;
    if (last >= 0 && choice.sections().get(last).statements().isEmpty()) {
      out.write("break;");
    }
    return out.write("}");
  }

  private CppExpression positionAmong(List<Constant> names, CppExpression subject) {
    List<String> labels =
        names.stream()
            .map(name -> expressions.values().constant(name, Type.Primitive.NAME))
            .toList();
    // The null at the end keeps the list from being empty. A label of null comes before it.
    return subject.rewrite(
        "positionOf($L, {$L})", subject.text(), Iterables.concat(labels, List.of("NameRef{}")));
  }

  private void section(Stmt.Section section, Function<Constant, Integer> numberOf) {
    section
        .label()
        .map(numberOf)
        .ifPresentOrElse(
            number -> out.write("case $L:", CppLiterals.integer(number)),
            () -> out.write("default:"));
    for (Stmt statement : section.statements()) {
      if (statement instanceof Stmt.Declare declare) {
        out.at(declare.span());
        store(scope.local(declare.local()), declare.value());
      } else {
        statement(statement);
      }
    }
  }

  @CanIgnoreReturnValue
  CodeWriter store(String target, Expr source) {
    return store(target, source, "");
  }

  private CodeWriter store(String target, Expr source, String sequel) {
    CppExpression value = expressions.value(source);
    return out.write("$L$L = $L;$L", value.stepStatements(), target, value.text(), sequel);
  }

  private String declaration(Local local) {
    return cpp("$T $L", local.type(), scope.local(local));
  }

  private String condition(Expr test) {
    return expressions.condition(test).whole();
  }

  private void breakable(BreakTarget target, Runnable body) {
    breakTargets.push(target);
    body.run();
    breakTargets.pop();
  }
}
