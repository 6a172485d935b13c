package org.krkal.tests.random;

import static java.util.stream.Collectors.joining;

import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;

/** Makes direct calls, safe calls and messages. */
final class Calls {
  private final Values values;
  private final Dice dice;
  private final Schema schema;

  /** Evaluates an argument, and notes a variable that it locks. */
  private record Passed(
      String text, BiFunction<Activation, List<Cell>, Machine.Argument> evaluate) {}

  Calls(Values values) {
    this.values = values;
    this.dice = values.dice;
    this.schema = values.schema;
  }

  private Schema.Method deeper(Predicate<Schema.Method> wanted) {
    return dice.pick(
        schema.methods.stream()
            .filter(method -> method.level() > values.body.method().level())
            .filter(wanted)
            .toList());
  }

  Term<Object> call(int depth) {
    Schema.Method method = deeper(any -> true);
    return method.isDirect() ? direct(method, depth) : safe(method, depth);
  }

  private Term<Object> receiver(Schema.Method method, String type, int depth) {
    if (method.isStatic()) {
      return new Term<>("", null, at -> null);
    }
    Term<Object> object = values.of(new Kind(type), depth - 1);
    return new Term<>(object.text() + "->", object.kind(), object.evaluate());
  }

  private Passed byValue(String prefix, String name, Term<Object> value) {
    return new Passed(
        prefix + value.text(),
        (at, locked) -> new Machine.Argument(name, value.kind(), value.in(at), null));
  }

  private Passed byReference(String prefix, String name, int depth) {
    Term<Cell> place = values.place(Kind.INT, depth - 1);
    return new Passed(
        "ret " + prefix + place.text(),
        (at, locked) -> {
          Cell cell = place.in(at);
          Machine.Argument argument = new Machine.Argument(name, Kind.INT, cell.get(), cell);
          cell.lock(1);
          locked.add(cell);
          return argument;
        });
  }

  private static String list(List<Passed> arguments) {
    return arguments.stream().map(Passed::text).collect(joining(", ", "(", ")"));
  }

  private static Object withArguments(
      List<Passed> arguments, Activation at, Function<List<Machine.Argument>, Object> call) {
    List<Cell> locked = new ArrayList<>();
    try {
      return call.apply(
          arguments.stream().map(argument -> argument.evaluate().apply(at, locked)).toList());
    } finally {
      locked.forEach(cell -> cell.lock(-1));
    }
  }

  private Term<Object> direct(Schema.Method method, int depth) {
    Schema.Body body = Iterables.find(schema.bodies, each -> each.method().equals(method));
    Term<Object> receiver = receiver(method, body.owner(), depth);
    List<Passed> arguments =
        body.parameters().stream()
            .map(
                each ->
                    each.passing().isEmpty()
                        ? byValue("", each.name(), values.convertibleTo(each.kind(), depth - 1))
                        : byReference("", each.name(), depth))
            .toList();
    return new Term<>(
        receiver.text() + "$" + method.name() + list(arguments),
        Kind.INT,
        at -> {
          Activation callee = new Activation(at.machine(), (Instance) receiver.in(at), at.self());
          Machine.require(method.isStatic() || callee.self() != null);
          return withArguments(
              arguments,
              at,
              given -> {
                given.forEach(
                    each ->
                        callee
                            .locals()
                            .put(
                                each.name(),
                                each.returned() != null
                                    ? each.returned()
                                    : Cell.holding(each.value())));
                return at.machine()
                    .call(callee.self(), () -> body.code().get().in(callee).result());
              });
        });
  }

  private List<Passed> namedArguments(boolean mayReturn, int depth) {
    List<Passed> arguments = new ArrayList<>();
    for (String name : dice.some(schema.parameters, 3)) {
      String prefix = (dice.oneIn(8) ? "($" + name + ")" : "$" + name) + " = ";
      Kind kind = dice.oneIn(3) ? Values.anyKind(dice, schema) : Kind.INT;
      arguments.add(
          mayReturn && dice.oneIn(4)
              ? byReference(prefix, name, depth)
              : byValue(prefix, name, values.of(kind, depth - 1)));
    }
    return arguments;
  }

  /** The method as it is written, or a choice between it and another as a name value. */
  private Term<Object> selector(Schema.Method method, int depth) {
    if (!dice.oneIn(4)) {
      return new Term<>("$" + method.name(), Kind.NAME, at -> method.name());
    }
    Schema.Method other =
        deeper(
            each ->
                !each.isDirect()
                    && each.isStatic() == method.isStatic()
                    && each.level() == method.level());
    Term<Object> test = values.of(Kind.INT, depth - 1);
    return new Term<>(
        (method.isStatic() ? "static->(" : "(")
            + test.text()
            + " ? $"
            + method.name()
            + " : $"
            + other.name()
            + ")",
        Kind.NAME,
        at -> (Kind.isTrue(test.in(at)) ? method : other).name());
  }

  private Term<Object> safe(Schema.Method method, int depth) {
    Term<Object> receiver = receiver(method, dice.pick(schema.classes), depth);
    Term<Object> selector = selector(method, depth);
    List<Passed> arguments = namedArguments(true, depth);
    String text = receiver.text() + selector.text() + list(arguments);
    return new Term<>(
        selector.text().startsWith("$") ? text : "$AsInt(" + text + ")",
        Kind.INT,
        at -> {
          Instance self = (Instance) receiver.in(at);
          String name = (String) selector.in(at);
          return withArguments(
              arguments,
              at,
              given ->
                  self == null && !method.isStatic()
                      ? onNull(given)
                      : at.machine().safeCall(self, at.self(), name, given, false));
        });
  }

  private static int onNull(List<Machine.Argument> arguments) {
    arguments.stream()
        .map(Machine.Argument::returned)
        .filter(Objects::nonNull)
        .forEach(cell -> cell.set(0));
    return 0;
  }

  Term<Object> message(int depth) {
    String kind = dice.word("message end nextturn nextend timed timed callend callend");
    Term<Object> operand =
        switch (kind) {
          case "timed" -> delay(depth);
          case "callend" -> values.of(new Kind(schema.classes.get(0)), depth - 1);
          default -> new Term<>("", null, at -> null);
        };
    if (dice.oneIn(8)) {
      String type = dice.pick(schema.classes);
      return send(
          "new " + type + "()",
          kind,
          operand,
          at -> () -> at.machine().create(type, at.self(), true));
    }
    // When an error ends several calls at once, the language leaves open whether their callend
    // messages run inside one another. Those of the last level cannot tell.
    Schema.Method method =
        deeper(
            each -> !each.isDirect() && (!kind.equals("callend") || each.level() == Schema.LEVELS));
    Term<Object> receiver = receiver(method, dice.pick(schema.classes), depth);
    Term<Object> selector = selector(method, depth);
    List<Passed> arguments = namedArguments(false, depth);
    return send(
        receiver.text() + selector.text() + list(arguments),
        kind,
        operand,
        at -> {
          Instance self = (Instance) receiver.in(at);
          String name = (String) selector.in(at);
          List<Machine.Argument> given =
              arguments.stream().map(argument -> argument.evaluate().apply(at, List.of())).toList();
          return delivery(at, self, method.isStatic(), name, given);
        });
  }

  private Term<Object> delay(int depth) {
    Term<Object> number = values.of(Kind.INT, depth - 1);
    int scale = dice.pick(List.of(1, 7, 500));
    return new Term<>(
        number.text() + " % 16 * " + scale, Kind.INT, at -> (Integer) number.in(at) % 16 * scale);
  }

  private static Runnable delivery(
      Activation at,
      Instance self,
      boolean isStatic,
      String method,
      List<Machine.Argument> arguments) {
    return () -> {
      if (isStatic || (self != null && !self.isDead)) {
        at.machine().safeCall(self, at.self(), method, arguments, true);
      }
    };
  }

  private static Term<Object> send(
      String call, String kind, Term<Object> operand, Function<Activation, Runnable> prepare) {
    return new Term<>(
        call + " " + kind + " " + operand.text(),
        null,
        at -> {
          Runnable delivery = prepare.apply(at);
          at.machine().send(kind, operand.in(at), delivery);
          return null;
        });
  }

  Term<Object> kill(int depth) {
    Term<Object> victim = values.of(new Kind(dice.pick(schema.classes)), depth - 1);
    return new Term<>(
        victim.text() + "->Kill()",
        null,
        at -> {
          Instance object = (Instance) victim.in(at);
          at.machine()
              .send("callend", object, delivery(at, object, false, "@Destructor", List.of()));
          return null;
        });
  }
}
