package org.krkal.tests.random;

import com.google.common.base.Joiner;
import com.google.common.collect.Maps;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/** Makes the expressions of one body. */
final class Values {
  final Dice dice;
  final Schema schema;
  final Schema.Body body;
  final Map<String, Kind> locals = new LinkedHashMap<>();

  Values(Dice dice, Schema schema, Schema.Body body) {
    this.dice = dice;
    this.schema = schema;
    this.body = body;
    body.parameters().forEach(parameter -> locals.put(parameter.name(), parameter.kind()));
  }

  static Kind anyKind(Dice dice, Schema schema) {
    return dice.pick(
        List.of(
            Kind.INT,
            Kind.INT,
            Kind.INT,
            Kind.CHAR,
            Kind.DOUBLE,
            Kind.NAME,
            Kind.INTS,
            new Kind(dice.pick(schema.classes))));
  }

  static Term<Object> literal(Kind kind, Dice dice, Schema schema) {
    if (kind.equals(Kind.INTS)) {
      List<Integer> numbers =
          Stream.generate(() -> dice.below(50)).limit(4 + dice.below(3)).toList();
      return new Term<>(
          "{" + Joiner.on(", ").join(numbers) + "}", kind, unused -> arrayOf(numbers));
    }
    if (kind.equals(Kind.DOUBLE)) {
      double real = dice.pick(List.of(0.0, 0.5, -0.5, 1.25, -2.5, 0.1, 3e9, 1e300));
      return new Term<>("(" + real + ")", kind, unused -> real);
    }
    if (kind.equals(Kind.CHAR)) {
      int unit = dice.pick(List.of(0, 65, 0xFFFF, 0x8000));
      return new Term<>("'\\x" + Integer.toHexString(unit) + "'", kind, unused -> unit);
    }
    if (kind.equals(Kind.INT)) {
      int whole =
          dice.oneIn(5)
              ? dice.pick(List.of(Integer.MIN_VALUE, Integer.MAX_VALUE, -1, 65536, 33))
              : dice.below(12);
      return new Term<>("(" + whole + ")", kind, unused -> whole);
    }
    String name = dice.pick(schema.classes);
    return kind.isClass()
        ? new Term<>("null", kind, unused -> null)
        : new Term<>("$" + name, kind, unused -> name);
  }

  private static Ints arrayOf(List<Integer> numbers) {
    Ints array = new Ints();
    array.elements.addAll(numbers);
    return array;
  }

  boolean mayCall() {
    return body.method().level() < Schema.LEVELS;
  }

  Kind anyNumber() {
    return dice.pick(List.of(Kind.INT, Kind.INT, Kind.INT, Kind.CHAR, Kind.DOUBLE));
  }

  /** An expression that converts to {@code kind}, and its value once converted. */
  Term<Object> convertibleTo(Kind kind, int depth) {
    Term<Object> term =
        of(
            kind.isNumber()
                ? anyNumber()
                : kind.isClass() ? new Kind(dice.pick(schema.classes)) : kind,
            depth);
    return new Term<>(term.text(), kind, at -> kind.convert(term.in(at), schema.order));
  }

  /** An expression of exactly this kind; for a class, of that class or below. */
  Term<Object> of(Kind kind, int depth) {
    int choice = depth <= 0 ? dice.below(3) : dice.below(12);
    if (choice == 0 && kind.isNumber()) {
      return literal(kind, dice, schema);
    }
    if (choice < 3) {
      return leaf(kind, depth);
    }
    if (choice == 3 && !kind.isClass()) {
      Term<Object> test = of(anyKind(dice, schema), depth - 1);
      Term<Object> then = of(kind, depth - 1);
      Term<Object> otherwise = of(kind, depth - 1);
      return new Term<>(
          "(" + test.text() + " ? " + then.text() + " : " + otherwise.text() + ")",
          kind,
          at -> (Kind.isTrue(test.in(at)) ? then : otherwise).in(at));
    }
    if (choice == 4 || choice == 5) {
      return store(kind, depth);
    }
    if (kind.equals(Kind.INT)) {
      return choice < 8 && mayCall()
          ? new Calls(this).call(depth)
          : new Operators(this).integer(depth);
    }
    return kind.equals(Kind.DOUBLE) ? new Operators(this).real(depth) : reference(kind, depth);
  }

  private Term<Object> leaf(Kind kind, int depth) {
    if (kind.isClass()
        && !body.method().isStatic()
        && schema.order.isAtOrBelow(body.owner(), kind.text())
        && dice.oneIn(2)) {
      return new Term<>("this", kind, Activation::self);
    }
    Term<Cell> place = place(kind, depth);
    return new Term<>(place.text(), kind, at -> place.in(at).get());
  }

  private Term<Object> reference(Kind kind, int depth) {
    if (kind.isClass() && mayCall()) {
      String type =
          dice.pick(
              schema.classes.stream()
                  .filter(name -> schema.order.isAtOrBelow(name, kind.text()))
                  .toList());
      return new Term<>(
          "new " + type + "()", kind, at -> at.machine().create(type, at.self(), false));
    }
    if (kind.equals(Kind.NAME)) {
      Term<Object> object = of(new Kind(schema.classes.get(0)), depth - 1);
      return new Term<>(
          object.text() + "->Type()",
          kind,
          at -> object.in(at) instanceof Instance found ? found.type : null);
    }
    if (kind.equals(Kind.INTS)) {
      Term<Object> first = of(kind, depth - 1);
      Term<Object> second = dice.oneIn(2) ? literal(kind, dice, schema) : of(kind, depth - 1);
      return new Term<>(
          "(" + first.text() + " + " + second.text() + ")",
          kind,
          at -> join((Ints) first.in(at), (Ints) second.in(at), at));
    }
    return leaf(kind, depth);
  }

  private static Ints join(Ints first, Ints second, Activation at) {
    Ints joined =
        arrayOf(
            Stream.of(first, second)
                .filter(Objects::nonNull)
                .flatMap(part -> part.elements.stream())
                .toList());
    joined.elements.forEach(unused -> at.machine().spendFuel());
    return joined;
  }

  /** Evaluating a place evaluates its operands. Whether it exists shows only when it is used. */
  Term<Cell> place(Kind kind, int depth) {
    if (kind.equals(Kind.INT) && depth > 0 && dice.oneIn(3)) {
      Term<Cell> array = place(Kind.INTS, depth - 1);
      Term<Object> index = of(Kind.INT, depth - 1);
      return new Term<>(
          array.text() + "[" + index.text() + " & 3]",
          kind,
          at -> Ints.in(array.in(at)).element((Integer) index.in(at) & 3));
    }
    List<String> own = List.copyOf(Maps.filterValues(locals, kind::equals).keySet());
    if (!own.isEmpty() && dice.oneIn(2)) {
      String local = dice.pick(own);
      return new Term<>(local, kind, at -> at.locals().get(local));
    }
    Schema.Variable variable =
        dice.pick(
            schema.variables.stream()
                .filter(
                    each ->
                        each.kind().equals(kind) && (depth > 0 || each.isStatic() || isOwn(each)))
                .toList());
    String name = "$" + variable.owner() + "." + variable.name();
    if (variable.isStatic()) {
      return new Term<>(name, kind, at -> at.machine().statics.get(variable.name()));
    }
    if (isOwn(variable) && (depth <= 0 || dice.oneIn(2))) {
      return new Term<>(name, kind, at -> at.self().variables.get(variable.name()));
    }
    Term<Object> owner = of(new Kind(variable.owner()), depth - 1);
    return new Term<>(
        owner.text() + "->" + name,
        kind,
        at ->
            owner.in(at) instanceof Instance object
                ? object.variables.get(variable.name())
                : Cell.missing());
  }

  private boolean isOwn(Schema.Variable variable) {
    return !body.method().isStatic() && schema.order.isAtOrBelow(body.owner(), variable.owner());
  }

  Term<Object> store(Kind kind, int depth) {
    Term<Cell> place = place(kind, depth - 1);
    if (kind.isNumber() && dice.oneIn(2)) {
      return new Operators(this).update(place, depth);
    }
    Term<Object> value =
        kind.isClass() && !dice.oneIn(8) ? of(kind, depth - 1) : convertibleTo(kind, depth - 1);
    return new Term<>(
        "(" + place.text() + " = " + value.text() + ")",
        kind,
        at -> {
          Cell cell = place.in(at);
          Object stored = value.in(at);
          cell.set(stored);
          return stored;
        });
  }
}
