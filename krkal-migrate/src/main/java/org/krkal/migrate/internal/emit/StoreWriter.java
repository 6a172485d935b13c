package org.krkal.migrate.internal.emit;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.krkal.lexer.diag.Code;
import org.krkal.lexer.token.InfixOperator;
import org.krkal.migrate.internal.analyze.Place;
import org.krkal.migrate.internal.analyze.PointerCursor;
import org.krkal.migrate.internal.analyze.Pointers;
import org.krkal.migrate.internal.analyze.ValueFacts;
import org.krkal.migrate.internal.bind.Bindings;
import org.krkal.migrate.internal.model.Type;
import org.krkal.migrate.internal.tree.Expr;

/** Writes assignments and increments. */
final class StoreWriter {
  private static final Term ONE = Term.atom("1");

  private final ExpressionWriter expressions;
  private final BodyContext context;
  private final Bindings bindings;
  private final Pointers pointers;
  private final PlaceWriter places;

  StoreWriter(ExpressionWriter expressions) {
    this.expressions = expressions;
    this.context = expressions.context();
    this.bindings = context.bindings();
    this.pointers = context.analysis().pointers();
    this.places = expressions.places();
  }

  /** The store as whole statements. */
  List<String> statements(Expr.Store store) {
    if (pointers.placeOf(store.target()).orElse(null) instanceof Place.Through through) {
      List<CursorWriter.Branch> branches = places.cursor(through).branches();
      Function<PlaceWriter.Lvalue, Term> action = action(store);
      List<String> lines = new ArrayList<>();
      for (CursorWriter.Branch branch : branches) {
        String start = lines.isEmpty() ? "" : "else ";
        String test = lines.size() < branches.size() - 1 ? "if (" + branch.test() + ") " : "";
        lines.add(start + test + action.apply(PlaceWriter.Lvalue.of(branch.place())) + ";");
      }
      return lines;
    }
    return effects(store).stream().map(effect -> effect + ";").toList();
  }

  /** The store as expressions whose values are dropped. */
  List<Term> effects(Expr.Store store) {
    Optional<PointerCursor> cursor = pointers.cursorIn(store.target());
    if (cursor.isPresent() && isPlain(store)) {
      return new CursorWriter(expressions, cursor.get()).moveTo(valueOf(store));
    }
    return List.of(append(store).orElseGet(() -> value(store)));
  }

  /** {@code a[a->GetCount()] = x}. */
  private Optional<Term> append(Expr.Store store) {
    ValueFacts values = context.analysis().values();
    if (isPlain(store)
        && values.isPure(valueOf(store))
        && store.target().bare() instanceof Expr.Index element
        && element.array() instanceof Expr.Reference
        && element.index() instanceof Expr.Call count
        && values.isCount(count)
        && count.receiver().orElseThrow() instanceof Expr.Reference counted
        && bindings.variableOf(counted).equals(bindings.variableOf(element.array()))) {
      Term value = expressions.as(valueOf(store), bindings.typeOf(element));
      return Optional.of(Term.call(expressions.write(counted) + "->AddLast", value));
    }
    return Optional.empty();
  }

  Term value(Expr.Store store) {
    Expr target = store.target();
    Type type = bindings.typeOf(target);
    if (type instanceof Type.Struct struct && isPlain(store)) {
      String assign = context.spelling().names().helperOf(struct.symbol()).last().identifier();
      return Term.call(
          expressions.write(target).arrow(assign).text(), expressions.write(valueOf(store)));
    }
    if (type instanceof Type.Pointer && !isPlain(store)) {
      return expressions.refuseArithmetic(store);
    }
    if (pointers.cursorIn(target).isPresent()) {
      return expressions.refuseAddress(store);
    }
    Optional<Place> place = pointers.placeOf(target);
    if (place.isEmpty()) {
      context
          .translation()
          .log()
          .report(Code.NOT_ASSIGNABLE, target.span(), "this cannot be changed");
      return Term.NULL;
    }
    return into(place.get(), store);
  }

  private Term into(Place place, Expr.Store store) {
    if (place instanceof Place.Through through) {
      Function<PlaceWriter.Lvalue, Term> action = action(store);
      return CursorWriter.select(
          places.cursor(through).branches(), branch -> action.apply(PlaceWriter.Lvalue.of(branch)));
    }
    if (place instanceof Place.Element element && places.isChecked(element) && isPlain(store)) {
      return Term.call(
          PlaceWriter.helperOf(places.typeOf(element)) + ".Set",
          expressions.write(element.array()),
          places.index(element),
          expressions.as(valueOf(store), bindings.typeOf(store.target())));
    }
    return action(store).apply(places.lvalue(place, needsSpellingOut(store)));
  }

  /** What the store does to a place. */
  private Function<PlaceWriter.Lvalue, Term> action(Expr.Store store) {
    if (isPlain(store)) {
      Term value = expressions.as(valueOf(store), bindings.typeOf(store.target()));
      return place -> place.first().assign(value);
    }
    if (needsSpellingOut(store)) {
      return spelledOut(store);
    }
    if (store instanceof Expr.Increment increment) {
      String symbol = increment.operator().symbol().repeat(2);
      return place ->
          increment.isPrefix()
              ? place.first().prefix(symbol)
              : Term.atom(place.first().at(Term.Level.POSTFIX) + symbol);
    }
    Term value = expressions.write(valueOf(store));
    return place -> place.first().assign(Optional.of(operatorOf(store)), value);
  }

  /** Whether {@code x op= y} has to become {@code x = convert(x op y)}. */
  private boolean needsSpellingOut(Expr.Store store) {
    if (isPlain(store)) {
      return false;
    }
    Type type = bindings.typeOf(store.target());
    boolean operandFits =
        store instanceof Expr.Increment || context.analysis().values().fitsChar(valueOf(store));
    return type instanceof Type.Text
        || (type.isInteger() && operandType(store) == Type.Basic.DOUBLE)
        || (type == Type.Basic.CHAR && !ValueFacts.fitsChar(operatorOf(store), true, operandFits));
  }

  private Function<PlaceWriter.Lvalue, Term> spelledOut(Expr.Store store) {
    Type type = bindings.typeOf(store.target());
    InfixOperator operator = operatorOf(store);
    Term operand = store instanceof Expr.Increment ? ONE : expressions.write(valueOf(store));
    boolean givesOldValue =
        store instanceof Expr.Increment increment
            && !increment.isPrefix()
            && bindings.useOf(store) != Bindings.Use.DROPPED;
    InfixOperator undo = operator == InfixOperator.ADD ? InfixOperator.SUBTRACT : InfixOperator.ADD;
    return place -> {
      Term result = place.again().infix(operator, operand);
      Term stored =
          place
              .first()
              .assign(
                  type instanceof Type.Text text
                      ? Conversions.copy(result, text)
                      : Conversions.narrow(result, operandType(store), type, false));
      return givesOldValue ? Conversions.lowByte(stored.infix(undo, ONE)) : stored;
    };
  }

  private static boolean isPlain(Expr.Store store) {
    return store.combination().isEmpty();
  }

  private static Expr valueOf(Expr.Store store) {
    return ((Expr.Assignment) store).value();
  }

  private Type operandType(Expr.Store store) {
    return store instanceof Expr.Increment ? Type.Basic.INT : bindings.typeOf(valueOf(store));
  }

  private static InfixOperator operatorOf(Expr.Store store) {
    return store.combination().orElseThrow();
  }
}
