package org.krkal.tests.random;

import static java.util.stream.Collectors.joining;

import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.Stream;

/** Makes the statements of one body. */
final class Statements {
  private static final int DEPTH = 3;

  private final Values values;
  private final Dice dice;
  private final String program;
  private int declared;

  Statements(Values values, String program) {
    this.values = values;
    this.dice = values.dice;
    this.program = program;
  }

  Term<Flow> body(boolean hasResult) {
    List<Term<Flow>> statements = Lists.newArrayList(say(), sequence(2, false));
    if (hasResult) {
      statements.add(exit());
    }
    return block(statements);
  }

  private static Term<Flow> block(List<Term<Flow>> statements) {
    return new Term<>(
        statements.stream().map(Term::text).collect(joining("\n", "{\n", "\n}")),
        null,
        at -> runAll(statements, at));
  }

  private static Flow runAll(List<Term<Flow>> statements, Activation at) {
    for (Term<Flow> statement : statements) {
      Flow flow = statement.in(at);
      if (!flow.equals(Flow.NEXT)) {
        return flow;
      }
    }
    return Flow.NEXT;
  }

  private static Term<Flow> doing(String text, Consumer<Activation> action) {
    return new Term<>(
        text + ";",
        null,
        at -> {
          action.accept(at);
          return Flow.NEXT;
        });
  }

  private static Term<Flow> doing(Term<Object> expression) {
    return doing(expression.text(), expression::in);
  }

  private Term<Flow> sequence(int nesting, boolean isInLoop) {
    Set<String> outer = Set.copyOf(values.locals.keySet());
    List<Term<Flow>> statements =
        Stream.generate(() -> statement(nesting, isInLoop))
            .limit(1 + dice.below(nesting + 2))
            .toList();
    values.locals.keySet().retainAll(outer);
    return block(statements);
  }

  private Term<Flow> statement(int nesting, boolean isInLoop) {
    return switch (dice.below(nesting > 0 ? 14 : 10)) {
      case 0, 1 -> declaration();
      case 2, 3 -> doing(values.store(Values.anyKind(dice, values.schema), DEPTH));
      case 4, 5 -> values.mayCall() ? doing(new Calls(values).message(DEPTH)) : say();
      case 6 -> values.mayCall() && dice.oneIn(4) ? doing(new Calls(values).kill(DEPTH)) : append();
      case 7 -> values.mayCall() ? doing(new Calls(values).call(DEPTH)) : say();
      case 8, 9 -> say();
      case 10 -> branch(nesting, isInLoop);
      case 11 -> count(nesting);
      case 12 -> forEach(nesting);
      default -> choice(nesting, isInLoop);
    };
  }

  private Term<Flow> say() {
    Term<Object> value = values.convertibleTo(Kind.INT, DEPTH);
    return doing(
        "$Say(\"" + program + "\", " + value.text() + ")",
        at -> at.machine().say((Integer) value.in(at)));
  }

  private Term<Flow> exit() {
    Term<Object> value = values.convertibleTo(Kind.INT, DEPTH - 1);
    return new Term<>("return " + value.text() + ";", null, at -> new Flow("return", value.in(at)));
  }

  private Term<Flow> declaration() {
    Kind kind = Values.anyKind(dice, values.schema);
    Term<Object> value = values.convertibleTo(kind, DEPTH);
    String name = "local" + declared++;
    values.locals.put(name, kind);
    return doing(
        kind.text() + " " + name + " = " + value.text(),
        at -> at.locals().put(name, Cell.holding(value.in(at))));
  }

  private Term<Flow> append() {
    Term<Cell> array = values.place(Kind.INTS, DEPTH - 1);
    Term<Object> value = values.convertibleTo(Kind.INT, DEPTH - 1);
    boolean isFirst = dice.oneIn(2);
    return doing(
        array.text() + (isFirst ? "->AddFirst(" : "->AddLast(") + value.text() + ")",
        at -> {
          Ints target = Ints.in(array.in(at));
          int added = (Integer) value.in(at);
          target.resizable().add(isFirst ? 0 : target.elements.size(), added);
        });
  }

  private Term<Flow> branch(int nesting, boolean isInLoop) {
    Term<Object> test = values.of(Values.anyKind(dice, values.schema), DEPTH);
    Flow jump = dice.pick(List.of(Flow.BREAK, Flow.CONTINUE));
    Term<Flow> then = sequence(nesting - 1, isInLoop);
    Term<Flow> otherwise =
        isInLoop && dice.oneIn(2)
            ? new Term<>(jump.how() + ";", null, at -> jump)
            : values.body.method().name().startsWith("@") ? say() : exit();
    return new Term<>(
        "if (" + test.text() + ") " + then.text() + " else " + otherwise.text(),
        null,
        at -> (Kind.isTrue(test.in(at)) ? then : otherwise).in(at));
  }

  private static Flow loop(IntPredicate goesOn, IntFunction<Flow> body) {
    for (int i = 0; goesOn.test(i); i++) {
      Flow flow = body.apply(i);
      if (flow.returns() || flow.equals(Flow.BREAK)) {
        return flow.returns() ? flow : Flow.NEXT;
      }
    }
    return Flow.NEXT;
  }

  private Term<Flow> count(int nesting) {
    String counter = "counter" + declared++;
    Term<Object> limit = values.of(Kind.INT, 1);
    Term<Flow> body = sequence(nesting - 1, true);
    return new Term<>(
        "for (int "
            + counter
            + " = 0; "
            + counter
            + " < ("
            + limit.text()
            + " & 3); "
            + counter
            + "++) "
            + body.text(),
        null,
        at -> loop(i -> i < ((Integer) limit.in(at) & 3), i -> body.in(at)));
  }

  private Term<Flow> forEach(int nesting) {
    Term<Object> array = values.of(Kind.INTS, DEPTH - 1);
    String element = "element" + declared++;
    values.locals.put(element, Kind.INT);
    Term<Object> filter = values.of(Kind.INT, 1);
    Term<Flow> body = sequence(nesting - 1, true);
    values.locals.remove(element);
    return new Term<>(
        "foreach (int "
            + element
            + " in "
            + array.text()
            + "; "
            + filter.text()
            + ") "
            + body.text(),
        null,
        at -> {
          List<Integer> elements = array.in(at) instanceof Ints found ? found.elements : List.of();
          return loop(
              i -> i < elements.size(),
              i -> {
                at.locals().put(element, Cell.holding(elements.get(i)));
                return Kind.isTrue(filter.in(at)) ? body.in(at) : Flow.NEXT;
              });
        });
  }

  private Term<Flow> choice(int nesting, boolean isInLoop) {
    Term<Object> subject = values.of(Kind.INT, DEPTH - 1);
    List<Term<Flow>> sections = new ArrayList<>();
    StringBuilder text = new StringBuilder("switch (" + subject.text() + " & 3) {\n");
    for (String label : List.of("case 0", "case 1", "default")) {
      Term<Flow> code = sequence(nesting - 1, isInLoop);
      sections.add(
          dice.oneIn(3)
              ? code
              : block(List.of(code, new Term<>("break;", null, at -> Flow.BREAK))));
      text.append(label + ": " + Iterables.getLast(sections).text() + "\n");
    }
    return new Term<>(
        text + "}",
        null,
        at -> {
          Flow flow = runAll(sections.subList(Math.min((Integer) subject.in(at) & 3, 2), 3), at);
          return flow.equals(Flow.BREAK) ? Flow.NEXT : flow;
        });
  }
}
