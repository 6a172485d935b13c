package org.krkal.tests.random;

import java.util.List;
import java.util.Objects;
import java.util.function.BinaryOperator;

/** Makes the expressions that have operators. */
final class Operators {
  private final Values values;
  private final Dice dice;
  private final Order order;

  Operators(Values values) {
    this.values = values;
    this.dice = values.dice;
    this.order = values.schema.order;
  }

  private static Term<Object> infix(
      Term<Object> left,
      String operator,
      Term<Object> right,
      Kind kind,
      BinaryOperator<Object> meaning) {
    return new Term<>(
        "(" + left.text() + " " + operator + " " + right.text() + ")",
        kind,
        at -> meaning.apply(left.in(at), right.in(at)));
  }

  private static int truth(boolean holds) {
    return holds ? 1 : 0;
  }

  private Term<Object> whole(int depth) {
    return values.of(dice.oneIn(6) ? Kind.CHAR : Kind.INT, depth - 1);
  }

  Term<Object> integer(int depth) {
    return switch (dice.below(9)) {
      case 0 -> comparison(depth);
      case 1 -> logical(depth);
      case 2 -> setTest(depth);
      case 3 -> query(depth);
      case 4 -> prefix(depth);
      default -> {
        String operator = dice.word("+ + - * / % << >> & | ^");
        Term<Object> left = whole(depth);
        Term<Object> right = whole(depth);
        // Most divisors are made odd, or few programs would get far.
        if ("/%".contains(operator) && !dice.oneIn(10)) {
          right =
              infix(
                  right,
                  "|",
                  new Term<>("1", Kind.INT, at -> 1),
                  Kind.INT,
                  (a, b) -> compute("|", a, b));
        }
        yield infix(left, operator, right, Kind.INT, (a, b) -> compute(operator, a, b));
      }
    };
  }

  Term<Object> real(int depth) {
    String operator = dice.word("+ - * /");
    return infix(
        values.of(Kind.DOUBLE, depth - 1),
        operator,
        values.of(values.anyNumber(), depth - 1),
        Kind.DOUBLE,
        (a, b) -> compute(operator, a, b));
  }

  private static Object compute(String operator, Object first, Object second) {
    if (first instanceof Double a) {
      double b = ((Number) second).doubleValue();
      return switch (operator) {
        case "+" -> a + b;
        case "-" -> a - b;
        case "*" -> a * b;
        default -> a / b;
      };
    }
    int a = (Integer) first;
    int b = (Integer) second;
    Machine.require(b != 0 || !"/%".contains(operator));
    return switch (operator) {
      case "+" -> a + b;
      case "-" -> a - b;
      case "*" -> a * b;
      case "/" -> a / b;
      case "%" -> a % b;
      case "<<" -> a << b;
      case ">>" -> a >> b;
      case "&" -> a & b;
      case "|" -> a | b;
      default -> a ^ b;
    };
  }

  private Term<Object> prefix(int depth) {
    String operator = dice.word("- ~ !");
    Term<Object> operand =
        operator.equals("!")
            ? values.of(Values.anyKind(dice, values.schema), depth - 1)
            : whole(depth);
    return new Term<>(
        "(" + operator + operand.text() + ")",
        Kind.INT,
        at ->
            operator.equals("!")
                ? truth(!Kind.isTrue(operand.in(at)))
                : ~(Integer) operand.in(at) + truth(operator.equals("-")));
  }

  private Term<Object> comparison(int depth) {
    String operator = dice.word("< <= > >= == !=");
    return infix(
        values.of(values.anyNumber(), depth - 1),
        operator,
        values.of(values.anyNumber(), depth - 1),
        Kind.INT,
        (first, second) -> {
          double a = ((Number) first).doubleValue();
          double b = ((Number) second).doubleValue();
          return truth(
              operator.equals("!=")
                  ? a != b
                  : (operator.contains("<") && a < b)
                      || (operator.contains(">") && a > b)
                      || (operator.contains("=") && a == b));
        });
  }

  private Term<Object> logical(int depth) {
    boolean isAnd = dice.oneIn(2);
    Term<Object> left = values.of(values.anyNumber(), depth - 1);
    Term<Object> right = values.of(Values.anyKind(dice, values.schema), depth - 1);
    return new Term<>(
        "(" + left.text() + (isAnd ? " && " : " || ") + right.text() + ")",
        Kind.INT,
        at -> truth(Kind.isTrue(left.in(at)) == isAnd ? Kind.isTrue(right.in(at)) : !isAnd));
  }

  private Term<Object> setTest(int depth) {
    boolean isStrict = dice.oneIn(2);
    return infix(
        values.of(dice.oneIn(2) ? Kind.NAME : new Kind(values.schema.classes.get(0)), depth - 1),
        isStrict ? "<" : "<=",
        dice.oneIn(2)
            ? Values.literal(Kind.NAME, dice, values.schema)
            : values.of(Kind.NAME, depth - 1),
        Kind.INT,
        (first, upper) -> {
          String lower = first instanceof Instance object ? object.type : (String) first;
          return truth(
              isStrict
                  ? order.isBelow(lower, (String) upper)
                  : order.isAtOrBelow(lower, (String) upper));
        });
  }

  private Term<Object> query(int depth) {
    Term<Object> object = values.of(new Kind(values.schema.classes.get(0)), depth - 1);
    Term<Cell> array = values.place(Kind.INTS, depth - 1);
    List<Schema.Parameter> parameters =
        values.body.method().isDirect() ? List.of() : values.body.parameters();
    return switch (dice.below(parameters.isEmpty() ? 4 : 5)) {
      case 0 ->
          new Term<>(
              object.text() + "->Lives()",
              Kind.INT,
              at -> truth(object.in(at) instanceof Instance found && !found.isDead));
      case 1 ->
          new Term<>(
              "(sender == " + object.text() + ")",
              Kind.INT,
              at -> truth(Objects.equals(at.sender(), object.in(at))));
      case 2 ->
          new Term<>(
              array.text() + "->GetCount()", Kind.INT, at -> Ints.in(array.in(at)).elements.size());
      case 3 ->
          new Term<>(
              array.text() + "->RemoveFirst()",
              Kind.INT,
              at -> {
                List<Integer> elements = Ints.in(array.in(at)).resizable();
                Machine.require(!elements.isEmpty());
                return elements.remove(0);
              });
      default -> {
        String name = dice.pick(parameters).name();
        yield new Term<>(
            "assigned(" + name + ")", Kind.INT, at -> truth(at.assigned().contains(name)));
      }
    };
  }

  /** {@code op=}, or {@code ++} before or after. */
  Term<Object> update(Term<Cell> place, int depth) {
    Kind kind = place.kind();
    int form = dice.below(4);
    String operator =
        form < 2
            ? dice.word("+ -")
            : dice.word(kind.equals(Kind.INT) ? "+ - * ^ | << >>" : "+ - *");
    Term<Object> value =
        form < 2
            ? new Term<>("", kind, at -> 1)
            : "+-*".contains(operator) ? values.convertibleTo(kind, depth - 1) : whole(depth);
    String text =
        switch (form) {
          case 0 -> place.text() + operator + operator;
          case 1 -> operator + operator + place.text();
          default -> place.text() + " " + operator + "= " + value.text();
        };
    return new Term<>(
        "(" + text + ")",
        kind,
        at -> {
          Cell cell = place.in(at);
          Object old = cell.get();
          Object stored = kind.convert(compute(operator, old, value.in(at)), order);
          cell.set(stored);
          return form == 0 ? old : stored;
        });
  }
}
