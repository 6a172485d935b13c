package org.krkal.migrate.internal.emit;

import static java.util.stream.Collectors.joining;

import com.google.common.base.CharMatcher;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.krkal.migrate.internal.analyze.Place;
import org.krkal.migrate.internal.bind.Bindings;
import org.krkal.migrate.internal.model.Signature;
import org.krkal.migrate.internal.model.Type;
import org.krkal.migrate.internal.tree.Expr;
import org.krkal.migrate.internal.tree.Modifier;
import org.krkal.migrate.internal.tree.Stmt;

/** Writes the statements of one body. */
final class StatementWriter implements Stmt.Visitor<Void> {
  private final SourceWriter out;
  private final ExpressionWriter expressions;
  private final BodyContext context;
  private final Bindings bindings;
  private final LocalWriter locals;
  private final Signature signature;

  StatementWriter(SourceWriter out, ExpressionWriter expressions, Signature signature) {
    this.out = out;
    this.expressions = expressions;
    this.context = expressions.context();
    this.bindings = context.bindings();
    this.locals = new LocalWriter(expressions);
    this.signature = signature;
  }

  /** Writes the statements of a method, which then returns a value if it has to. */
  void writeBody(Stmt.Block body) {
    body.statements().forEach(this::write);
    if (signature.result() != Type.Basic.VOID && !body.accept(new EndsInReturn())) {
      out.line(idleReturn(signature));
    }
  }

  /** The return of a body that has nothing to add to the result. */
  static String idleReturn(Signature signature) {
    return signature.result() == Type.Basic.VOID
        ? "return;"
        : "return " + neutral(signature.combiner(), signature.result()) + ";";
  }

  static Term neutral(Optional<Modifier> combiner, Type type) {
    return combiner.equals(Optional.of(Modifier.RETAND))
        ? Term.atom("-1")
        : Conversions.zeroOf(type);
  }

  private void write(Stmt statement) {
    out.moveTo(statement.span());
    statement.accept(this);
  }

  @Override
  public Void visitBlock(Stmt.Block block) {
    out.open("");
    contents(block);
    out.close();
    return null;
  }

  @Override
  public Void visitLocals(Stmt.Locals line) {
    locals.statements(line).forEach(out::line);
    return null;
  }

  @Override
  public Void visitEvaluate(Stmt.Evaluate evaluate) {
    evaluate(evaluate.expression());
    return null;
  }

  @Override
  public Void visitDelete(Stmt.Delete delete) {
    delete(delete.operand());
    return null;
  }

  @Override
  public Void visitIf(Stmt.If branch) {
    branch(branch);
    return null;
  }

  @Override
  public Void visitWhile(Stmt.While loop) {
    context.inBlock(() -> whileLoop(loop));
    return null;
  }

  @Override
  public Void visitDo(Stmt.Do loop) {
    context.inBlock(() -> doLoop(loop));
    return null;
  }

  @Override
  public Void visitFor(Stmt.For loop) {
    context.inBlock(() -> forLoop(loop));
    return null;
  }

  @Override
  public Void visitSwitch(Stmt.Switch choice) {
    context.inBlock(() -> choose(choice));
    return null;
  }

  @Override
  public Void visitWith(Stmt.With with) {
    write(with.body());
    return null;
  }

  @Override
  public Void visitJump(Stmt.Jump jump) {
    out.line(jump.keyword() + ";");
    return null;
  }

  @Override
  public Void visitReturn(Stmt.Return exit) {
    leave(exit.value());
    return null;
  }

  /** Writes what is inside the braces of a statement, or the statement if it has none. */
  private void contents(Stmt statement) {
    context.inBlock(
        () -> {
          if (statement instanceof Stmt.Block block) {
            block.statements().forEach(this::write);
            out.commentsWithin(block.span());
          } else {
            write(statement);
          }
        });
  }

  /** Ends the body of a statement, without braces if it had none and is still one short line. */
  private void closeLike(Stmt body) {
    if (body instanceof Stmt.Block) {
      out.close();
    } else {
      out.closeOrJoin();
    }
  }

  private void evaluate(Expr expression) {
    Expr last = afterCommas(expression);
    if (last instanceof Expr.Conditional choice) {
      Stmt then = new Stmt.Evaluate(choice.then(), choice.then().span());
      Stmt otherwise = new Stmt.Evaluate(choice.otherwise(), choice.otherwise().span());
      branch(new Stmt.If(choice.condition(), then, Optional.of(otherwise), choice.span()));
    } else if (last instanceof Expr.Store store) {
      new StoreWriter(expressions).statements(store).forEach(out::line);
    } else if (last instanceof Expr.Call call) {
      out.line(new CallWriter(expressions).statement(call));
    } else {
      out.line(expressions.write(last) + ";");
    }
  }

  /** Writes all but the last operand of a comma expression as statements, and gives the last. */
  private Expr afterCommas(Expr expression) {
    if (!(expression.bare() instanceof Expr.Sequence sequence)) {
      return expression.bare();
    }
    sequence.leading().forEach(this::evaluate);
    return afterCommas(sequence.last());
  }

  private static boolean hasCommas(Expr expression) {
    return expression.bare() instanceof Expr.Sequence;
  }

  /** Only an object has anything to do; all else is left to the collector. */
  private void delete(Expr operand) {
    boolean isObject = bindings.typeOf(operand) == Type.Basic.OBJPTR;
    if (isObject && context.analysis().values().isNotNull(operand)) {
      out.line(expressions.write(operand).arrow("Kill()") + ";");
    } else if (isObject) {
      Term object = expressions.write(operand);
      Term receiver =
          context.analysis().pointers().placeOf(operand).orElse(null) instanceof Place.Whole
              ? Term.atom("if (" + object + ") " + object)
              : Term.call("@Krkal2.To", object);
      out.line(receiver + "->Kill();");
    } else if (!context.analysis().values().isPure(operand)) {
      evaluate(operand);
    }
  }

  private void branch(Stmt.If first) {
    out.open("if (" + expressions.test(afterCommas(first.condition())) + ")");
    contents(first.then());
    Stmt last = first.then();
    Optional<Stmt> rest = first.otherwise();
    while (rest.orElse(null) instanceof Stmt.If next && !hasCommas(next.condition())) {
      keepTrailingComment(last);
      out.continueAt(next.condition().span());
      out.reopen("else if (" + expressions.test(next.condition()) + ")");
      contents(next.then());
      last = next.then();
      rest = next.otherwise();
    }
    if (rest.isPresent()) {
      keepTrailingComment(last);
      out.reopen("else");
      contents(rest.get());
    }
    if (first.otherwise().isPresent()) {
      out.close();
    } else {
      closeLike(first.then());
    }
  }

  /** The comment after a branch without braces belongs to it, and not to the {@code else}. */
  private void keepTrailingComment(Stmt branch) {
    if (!(branch instanceof Stmt.Block)) {
      out.commentsAfter(branch.span());
    }
  }

  private void doLoop(Stmt.Do loop) {
    out.open("do");
    contents(loop.body());
    out.continueAt(loop.condition().span());
    out.close(" while (" + expressions.test(loop.condition()) + ");");
  }

  private void whileLoop(Stmt.While loop) {
    Optional<Expr> condition = Optional.of(loop.condition());
    out.open("while (" + inHead(condition).orElse("true") + ")");
    loopBody(condition, loop.body());
  }

  private void forLoop(Stmt.For loop) {
    List<String> before = new ArrayList<>();
    String start = "";
    if (loop.start().orElse(null) instanceof Stmt.Evaluate first) {
      start = clause(first.expression());
    } else if (loop.start().orElse(null) instanceof Stmt.Locals line) {
      before.addAll(locals.statements(line));
      if (before.size() == 1) {
        start = CharMatcher.is(';').trimTrailingFrom(before.remove(0));
      }
    }
    if (!before.isEmpty()) {
      out.open("");
      before.forEach(out::line);
    }
    String test = inHead(loop.condition()).map(text -> " " + text).orElse("");
    String step = loop.step().map(last -> " " + clause(last)).orElse("");
    out.open("for (" + start + ";" + test + ";" + step + ")");
    loopBody(loop.condition(), loop.body());
    if (!before.isEmpty()) {
      out.close();
    }
  }

  /** A condition with commas is tested at the start of the body instead. */
  private Optional<String> inHead(Optional<Expr> condition) {
    return condition.filter(test -> !hasCommas(test)).map(test -> expressions.test(test).text());
  }

  private void loopBody(Optional<Expr> condition, Stmt body) {
    condition
        .filter(StatementWriter::hasCommas)
        .ifPresent(
            test ->
                out.line("if (" + expressions.test(afterCommas(test)).prefix("!") + ") break;"));
    contents(body);
    closeLike(body);
  }

  /** The first or third clause of {@code for}, where 3.0 does allow commas. */
  private String clause(Expr expression) {
    return effects(expression).map(Term::text).collect(joining(", "));
  }

  private Stream<Term> effects(Expr expression) {
    Expr bare = expression.bare();
    if (bare instanceof Expr.Sequence sequence) {
      return sequence.operands().stream().flatMap(this::effects);
    }
    return bare instanceof Expr.Store store
        ? new StoreWriter(expressions).effects(store).stream()
        : Stream.of(expressions.write(bare));
  }

  private void choose(Stmt.Switch choice) {
    out.open("switch (" + expressions.write(afterCommas(choice.subject())) + ")");
    Conversions conversions = new Conversions(expressions);
    Type type = bindings.typeOf(choice.subject());
    for (Stmt.Section section : choice.sections()) {
      out.moveTo(section.span());
      out.line(
          section.label().map(label -> "case " + conversions.beside(label, type)).orElse("default")
              + ":");
      out.indented(() -> section.statements().forEach(this::write));
    }
    out.commentsWithin(choice.span());
    out.close();
  }

  private void leave(Optional<Expr> value) {
    if (value.isPresent() && signature.result() != Type.Basic.VOID) {
      out.line("return " + expressions.as(afterCommas(value.get()), signature.result()) + ";");
      return;
    }
    value.filter(dropped -> !context.analysis().values().isPure(dropped)).ifPresent(this::evaluate);
    out.line(idleReturn(signature));
  }
}
