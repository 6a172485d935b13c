package org.krkal.tests.random;

import static java.util.stream.Collectors.toCollection;

import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;

/** What a random program declares. A body calls only deeper levels, so that every program ends. */
final class Schema {
  static final int LEVELS = 4;

  final Order order = new Order();
  final List<String> classes = new ArrayList<>();
  final List<String> parameters = new ArrayList<>();
  final List<Variable> variables = new ArrayList<>();
  final List<Method> methods = new ArrayList<>();
  final List<Body> bodies = new ArrayList<>();

  record Variable(String owner, String name, Kind kind, boolean isStatic, Term<Object> initial) {}

  /** {@code combiner} is the keyword, or empty. Every method gives an int. */
  record Method(String name, int level, String combiner, boolean isStatic, boolean isDirect) {}

  /** {@code passing} is empty, {@code ret}, or a combiner. */
  record Parameter(String name, Kind kind, String passing, Term<Object> fallback) {}

  /** Its code is made once all signatures are known. */
  record Body(
      String owner,
      Method method,
      boolean isOverride,
      List<Parameter> parameters,
      AtomicReference<Term<Flow>> code) {}

  /** The bodies that objects of a class have, in the order written. */
  List<Body> inForce(String type) {
    List<Body> inherited =
        bodies.stream()
            .filter(body -> !body.method().isStatic() && order.isAtOrBelow(type, body.owner()))
            .toList();
    return inherited.stream()
        .filter(body -> inherited.stream().noneMatch(other -> hides(other, body)))
        .toList();
  }

  private boolean hides(Body lower, Body upper) {
    return lower.isOverride()
        && lower.method().equals(upper.method())
        && order.isBelow(lower.owner(), upper.owner());
  }

  boolean hasConflict() {
    return classes.stream()
        .map(this::inForce)
        .anyMatch(
            all ->
                all.stream()
                    .anyMatch(
                        body ->
                            body.isOverride()
                                && all.stream()
                                        .filter(other -> other.method().equals(body.method()))
                                        .count()
                                    > 1));
  }

  /** The bodies that a safe call runs, ancestors first; a static call if {@code type} is null. */
  List<Body> answer(String type, String method) {
    List<Body> available =
        type == null
            ? bodies.stream().filter(body -> body.method().isStatic()).toList()
            : inForce(type);
    List<String> names =
        order.generalise(method, available.stream().map(body -> body.method().name()).toList());
    List<Body> waiting =
        available.stream()
            .filter(body -> names.contains(body.method().name()))
            .collect(toCollection(ArrayList::new));
    List<Body> sorted = new ArrayList<>();
    while (!waiting.isEmpty()) {
      sorted.add(
          waiting.remove(
              Iterables.indexOf(
                  waiting,
                  body ->
                      waiting.stream()
                          .noneMatch(other -> order.isBelow(body.owner(), other.owner())))));
    }
    return sorted;
  }
}
