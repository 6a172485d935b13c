package org.krkal.migrate.internal.emit;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.krkal.migrate.internal.analyze.Place;
import org.krkal.migrate.internal.analyze.PointerCursor;
import org.krkal.migrate.internal.analyze.Pointers;
import org.krkal.migrate.internal.bind.Bindings;
import org.krkal.migrate.internal.model.Symbol;
import org.krkal.migrate.internal.model.Type;
import org.krkal.migrate.internal.tree.Expr;

/** Writes arguments. An address becomes a {@code ret} argument. */
final class ArgumentWriter {
  private final ExpressionWriter expressions;
  private final BodyContext context;
  private final Bindings bindings;
  private final Pointers pointers;

  ArgumentWriter(ExpressionWriter expressions) {
    this.expressions = expressions;
    this.context = expressions.context();
    this.bindings = context.bindings();
    this.pointers = context.analysis().pointers();
  }

  /** The arguments of a direct method, or of a service that the library implements. */
  List<Term> positional(Expr.Call call, Symbol.Method method) {
    List<Term> written = new ArrayList<>();
    for (int i = 0; i < call.arguments().size(); i++) {
      Expr value = call.arguments().get(i).value();
      Symbol.Parameter taker = method.parameters().get(i);
      Optional<PointerCursor> cursor = pointers.cursorOf(taker.variable());
      if (cursor.isPresent()) {
        written.addAll(address(value, cursor.get()));
      } else {
        written.add(taker.isRet() ? retValue(value) : byValue(value, taker, method));
      }
    }
    return written;
  }

  /** A parameter that is tested for null is followed by one that says whether it is. */
  private List<Term> address(Expr value, PointerCursor taker) {
    Place place = pointers.pointee(value);
    boolean isNull = place instanceof Place.Nowhere;
    Term argument =
        isNull
            ? context.temporary(context.spelling().typeOf(taker.pointer()), "unused")
            : expressions.places().retArgument(place, value);
    if (!taker.isNullable()) {
      return List.of(argument);
    }
    Term isGiven =
        place instanceof Place.Through
            ? expressions.test(value)
            : Term.atom(String.valueOf(!isNull));
    return List.of(argument, isGiven);
  }

  /** No service keeps or changes a text, and none limits its length. */
  private Term byValue(Expr value, Symbol.Parameter taker, Symbol.Method method) {
    Type type = taker.variable().type();
    return method.isService() && type.isText()
        ? new Conversions(expressions).beside(value, type)
        : expressions.as(value, type);
  }

  private Term retValue(Expr value) {
    return pointers
        .placeOf(value)
        .map(place -> expressions.places().retArgument(place, value))
        .orElseGet(() -> expressions.write(value));
  }

  /** The arguments of an engine's service, in parentheses. They are positional only in 2.0. */
  String ofEngineService(Expr.Call call, Symbol.Method service) {
    List<String> written = new ArrayList<>();
    for (int i = 0; i < service.parameters().size(); i++) {
      Symbol.Parameter taker = service.parameters().get(i);
      String label = context.spelling().within(service, taker.label().orElseThrow());
      if (i >= call.arguments().size()) {
        taker
            .syntax()
            .value()
            .flatMap(context.analysis().program().constants()::valueOf)
            .filter(number -> number != 0)
            .ifPresent(number -> written.add(label + " = " + number));
      } else if (taker.variable().type() instanceof Type.Pointer) {
        namedAddress(label, call.arguments().get(i).value()).ifPresent(written::add);
      } else {
        written.add(label + " = " + typed(call.arguments().get(i).value(), taker, service));
      }
    }
    return "(" + String.join(", ", written) + ")";
  }

  /** A safe call gives its arguments no type, which {@code {}} would need. */
  private String typed(Expr value, Symbol.Parameter taker, Symbol.Method service) {
    return (value.bare() instanceof Expr.New
            ? expressions.write(value)
            : byValue(value, taker, service))
        .asOperand();
  }

  private Optional<String> namedAddress(String label, Expr value) {
    Place place = pointers.pointee(value);
    return place instanceof Place.Nowhere
        ? Optional.empty()
        : Optional.of("ret " + label + " = " + expressions.places().retArgument(place, value));
  }

  /** The arguments of a safe call, in parentheses. */
  String named(Expr.Call call, Symbol callee) {
    return call.arguments().stream()
        .flatMap(argument -> named(argument, callee).stream())
        .collect(joining(", ", "(", ")"));
  }

  private Optional<String> named(Expr.Argument argument, Symbol callee) {
    String label = label(labelOf(argument), callee);
    if (takesAddress(argument, callee)) {
      return namedAddress(label, argument.value());
    }
    return Optional.of(
        argument.isRet()
            ? "ret " + label + " = " + retValue(argument.value())
            : label + " = " + untyped(argument.value(), takers(argument, callee)).asOperand());
  }

  private String label(Symbol label, Symbol callee) {
    if (label instanceof Symbol.Variable) {
      return "(" + context.spell(label) + ")";
    }
    return callee instanceof Symbol.Name
        ? context.spelling().within(callee, label)
        : context.spelling().full(label);
  }

  /** Each body converts for itself, so only what none would convert as 2.0 does is done here. */
  private Term untyped(Expr value, List<Symbol.Parameter> takers) {
    Type own = bindings.typeOf(value);
    Type wanted = takers.stream().map(taker -> taker.variable().type()).findFirst().orElse(own);
    if (own == Type.Basic.UNKNOWN) {
      String type = wanted == own ? "int" : context.spelling().type(wanted);
      return context.temporary(type, "result").assign(expressions.write(value));
    }
    if (own instanceof Type.Struct) {
      return expressions.as(value, own);
    }
    if (own instanceof Type.Text || wanted instanceof Type.Text) {
      return expressions.as(value, new Type.Text(Type.Text.LONGEST));
    }
    boolean areAllIntegers =
        !takers.isEmpty() && takers.stream().allMatch(taker -> taker.variable().type().isInteger());
    if (own == Type.Basic.DOUBLE && areAllIntegers) {
      return expressions.as(value, Type.Basic.INT);
    }
    boolean isNumberWelcome = takers.stream().anyMatch(taker -> taker.variable().type().isNumber());
    return new Conversions(expressions).beside(value, isNumberWelcome ? own : wanted);
  }

  /** Whether any argument of a safe call is {@code ret} in 3.0. */
  boolean givesBack(Expr.Call call, Symbol callee) {
    return call.arguments().stream()
        .anyMatch(argument -> argument.isRet() || takesAddress(argument, callee));
  }

  private boolean takesAddress(Expr.Argument argument, Symbol callee) {
    return takers(argument, callee).stream()
        .anyMatch(taker -> pointers.cursorOf(taker.variable()).isPresent());
  }

  private List<Symbol.Parameter> takers(Expr.Argument argument, Symbol callee) {
    return context.analysis().program().takersOf(callee, labelOf(argument));
  }

  private Symbol labelOf(Expr.Argument argument) {
    return argument.label().flatMap(bindings::symbolOf).orElseThrow();
  }
}
