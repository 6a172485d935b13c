package org.krkal.tests.random;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.Iterables;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Lists;
import com.google.common.collect.MultimapBuilder;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.Supplier;

/** The evaluator's world: calls, messages and turns, as plainly as they can be written. */
final class Machine {
  private static final int TURN_MILLISECONDS = 33;

  final Schema schema;
  final Map<String, Cell> statics = new HashMap<>();
  final List<String> output = new ArrayList<>();
  private final ListMultimap<String, Runnable> queues = ArrayListMultimap.create();
  private final ListMultimap<Integer, Runnable> timed =
      MultimapBuilder.treeKeys().arrayListValues().build();
  private final List<Call> running = new ArrayList<>();
  private final List<Runnable> ofAbandonedCalls = new ArrayList<>();
  private int turn;
  private int fuel = 60_000;

  /** A run-time error that abandons the body of a message. */
  static final class Abandoned extends RuntimeException {}

  /** The program runs too long to be worth compiling. */
  static final class OutOfFuel extends RuntimeException {}

  /** {@code returned} is the variable of a {@code ret} argument, and else null. */
  record Argument(String name, Kind kind, Object value, Cell returned) {}

  private record Call(Instance self, List<Runnable> atEnd) {}

  Machine(Schema schema) {
    this.schema = schema;
  }

  static void require(boolean holds) {
    if (!holds) {
      throw new Abandoned();
    }
  }

  void spendFuel() {
    if (--fuel < 0) {
      throw new OutOfFuel();
    }
  }

  void say(int value) {
    output.add(turn + " " + value);
  }

  void run() {
    initialise(statics, Schema.Variable::isStatic);
    safeCall(null, null, "@Main", List.of(), true);
    while (turn == 0 || !queues.isEmpty() || !timed.isEmpty()) {
      turn++;
      for (int due : List.copyOf(timed.keySet())) {
        queues.putAll(
            "message", due <= turn * TURN_MILLISECONDS ? timed.removeAll(due) : List.of());
      }
      while (queues.containsKey("message") || queues.containsKey("end")) {
        queues.removeAll(queues.containsKey("message") ? "message" : "end").forEach(this::guard);
      }
      queues.putAll("message", queues.removeAll("nextturn"));
      queues.putAll("end", queues.removeAll("nextend"));
    }
  }

  private void initialise(Map<String, Cell> cells, Predicate<Schema.Variable> isHeld) {
    schema.variables.stream()
        .filter(isHeld)
        .forEach(
            variable ->
                cells.put(
                    variable.name(),
                    Cell.holding(variable.initial().in(new Activation(this, null, null)))));
  }

  void send(String kind, Object operand, Runnable delivery) {
    if (kind.equals("callend")) {
      running.stream()
          .filter(call -> operand != null && operand.equals(call.self()))
          .findFirst()
          .orElse(Iterables.getLast(running))
          .atEnd()
          .add(delivery);
    } else if (kind.equals("timed") && (Integer) operand > 0) {
      timed.put(turn * TURN_MILLISECONDS + (Integer) operand, delivery);
    } else {
      queues.put(kind.equals("timed") ? "message" : kind, delivery);
    }
  }

  private void guard(Runnable code) {
    try {
      code.run();
    } catch (Abandoned error) {
      List<Runnable> due = List.copyOf(ofAbandonedCalls);
      ofAbandonedCalls.clear();
      due.forEach(this::guard);
    }
  }

  /** Runs {@code code} as one call, at whose end its {@code callend} messages arrive. */
  <T> T call(Instance self, Supplier<T> code) {
    Call call = new Call(self, new ArrayList<>());
    running.add(call);
    T result;
    try {
      result = code.get();
    } catch (Abandoned error) {
      ofAbandonedCalls.addAll(call.atEnd());
      throw error;
    } finally {
      running.remove(running.size() - 1);
    }
    call.atEnd().forEach(this::guard);
    return result;
  }

  Instance create(String type, Instance sender, boolean isMessage) {
    Instance object = new Instance(type);
    initialise(
        object.variables,
        variable -> !variable.isStatic() && schema.order.isAtOrBelow(type, variable.owner()));
    safeCall(object, sender, "@Constructor", List.of(), isMessage);
    return object;
  }

  /** A static call if {@code self} is null. In a message, an error ends only its own body. */
  @CanIgnoreReturnValue
  int safeCall(
      Instance self, Instance sender, String method, List<Argument> given, boolean isMessage) {
    List<Argument> arguments =
        given.stream()
            .map(
                each ->
                    each.returned() == null
                        ? each
                        : new Argument(
                            each.name(), each.kind(), each.returned().get(), each.returned()))
            .toList();
    String combiner =
        schema.methods.stream()
            .filter(known -> known.name().equals(method))
            .map(Schema.Method::combiner)
            .findFirst()
            .orElse("");
    return call(
        self,
        () -> {
          // The result is kept under the index after the last argument.
          Map<Integer, Integer> results = new HashMap<>();
          for (Schema.Body body : schema.answer(self == null ? null : self.type, method)) {
            Runnable run =
                () -> runBody(body, new Activation(this, self, sender), arguments, results);
            if (isMessage) {
              guard(run);
            } else {
              run.run();
            }
          }
          for (int i = 0; i < arguments.size(); i++) {
            if (arguments.get(i).returned() != null) {
              arguments.get(i).returned().set(results.getOrDefault(i, 0));
            }
          }
          if (method.equals("@Destructor")) {
            self.isDead = true;
          }
          return results.getOrDefault(arguments.size(), combiner.equals("retand") ? -1 : 0);
        });
  }

  private void runBody(
      Schema.Body body,
      Activation activation,
      List<Argument> arguments,
      Map<Integer, Integer> results) {
    List<String> names = Lists.transform(body.parameters(), Schema.Parameter::name);
    Map<Schema.Parameter, Integer> sources = new LinkedHashMap<>();
    for (Schema.Parameter parameter : body.parameters()) {
      int source =
          Iterables.indexOf(
              arguments,
              each -> schema.order.generalise(each.name(), names).contains(parameter.name()));
      Kind kind = parameter.kind();
      Object value =
          parameter.fallback() == null ? kind.zero() : parameter.fallback().in(activation);
      if (source >= 0) {
        Argument argument = arguments.get(source);
        value =
            kind.accepts(argument.kind())
                ? kind.convert(argument.value(), schema.order)
                : kind.zero();
        activation.assigned().add(parameter.name());
        sources.put(parameter, source);
      }
      activation.locals().put(parameter.name(), Cell.holding(value));
    }
    combine(
        results,
        arguments.size(),
        body.code().get().in(activation).result(),
        body.method().combiner());
    sources.forEach(
        (parameter, source) -> {
          if (!parameter.passing().isEmpty()) {
            combine(
                results,
                source,
                activation.locals().get(parameter.name()).get(),
                parameter.passing());
          }
        });
  }

  private static void combine(
      Map<Integer, Integer> results, int slot, Object value, String combiner) {
    results.merge(
        slot,
        (Integer) value,
        (first, second) ->
            switch (combiner) {
              case "retadd" -> first + second;
              case "retor" -> first | second;
              case "retand" -> first & second;
              default -> first;
            });
  }
}
