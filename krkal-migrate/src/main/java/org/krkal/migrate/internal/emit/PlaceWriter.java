package org.krkal.migrate.internal.emit;

import org.krkal.migrate.internal.analyze.Place;
import org.krkal.migrate.internal.model.Symbol;
import org.krkal.migrate.internal.model.Type;
import org.krkal.migrate.internal.tree.Expr;

/** Writes variables, fields and elements, to be read or stored to. */
final class PlaceWriter {
  private final ExpressionWriter expressions;
  private final BodyContext context;

  /**
   * One place, as it can be written twice.
   *
   * @param first evaluates what the place depends on
   * @param again finds the same place without doing so once more
   */
  record Lvalue(Term first, Term again) {
    static Lvalue of(Term term) {
      return new Lvalue(term, term);
    }
  }

  PlaceWriter(ExpressionWriter expressions) {
    this.expressions = expressions;
    this.context = expressions.context();
  }

  Term read(Place place) {
    if (place instanceof Place.Through through) {
      return cursor(through).read();
    }
    if (place instanceof Place.Element element && isChecked(element)) {
      return checkedRead(typeOf(element), expressions.write(element.array()), index(element));
    }
    return lvalue(place, false).first();
  }

  static Term checkedRead(Type array, Term reference, Term index) {
    String reader = array.isText() ? "@Krkal2.CharAt" : helperOf(array) + ".At";
    return Term.call(reader, reference, index);
  }

  /** The element at this index, once the array has grown to have it. */
  static Term grown(Type array, Term first, Term again, Term index) {
    return first.index(Term.call(helperOf(array) + ".Slot", again, index));
  }

  static String helperOf(Type array) {
    return InitialValues.helperClass(array.inner().orElseThrow());
  }

  /** Whether an element may be missing, in an array whose reads and writes 2.0 makes safe. */
  boolean isChecked(Place.Element element) {
    return growsOnWrite(typeOf(element))
        && element.index().filter(context.analysis().values()::isInRange).isEmpty();
  }

  static boolean growsOnWrite(Type array) {
    return array instanceof Type.KernelArray || array.isText();
  }

  Type typeOf(Place.Element element) {
    return context.bindings().typeOf(element.array());
  }

  Term index(Place.Element element) {
    return element.index().map(index -> expressions.as(index, Type.Basic.INT)).orElse(Term.ZERO);
  }

  CursorWriter cursor(Place.Through through) {
    return new CursorWriter(
        expressions, context.analysis().pointers().cursorOf(through.pointer()).orElseThrow());
  }

  /** A place for a {@code ret} argument, which has to be one and the same whatever happens. */
  Term retArgument(Place place, Expr written) {
    if (!(place instanceof Place.Through through)) {
      return lvalue(place, false).first();
    }
    return cursor(through)
        .soleTarget()
        .orElseGet(
            () ->
                expressions.refuse(
                    written,
                    "passing on a pointer that moves between several places",
                    "pass the address of a local, and store that local through the pointer"));
  }

  /** A place that is not behind a cursor; {@code again} is of use only if it is repeated. */
  Lvalue lvalue(Place place, boolean isRepeated) {
    return place.accept(
        new Place.Visitor<Lvalue>() {
          @Override
          public Lvalue visitWhole(Place.Whole whole) {
            return Lvalue.of(Term.atom(context.spell(whole.variable())));
          }

          @Override
          public Lvalue visitField(Place.Field field) {
            Lvalue node = hold(field.object(), expressions.struct(field.object()), isRepeated);
            String name = fieldName(field.field());
            return new Lvalue(node.first().arrow(name), node.again().arrow(name));
          }

          @Override
          public Lvalue visitElement(Place.Element element) {
            return isChecked(element)
                ? growing(element, isRepeated)
                : existing(element, isRepeated);
          }

          @Override
          public Lvalue visitThrough(Place.Through through) {
            return Lvalue.of(Term.NULL);
          }

          @Override
          public Lvalue visitNowhere(Place.Nowhere nowhere) {
            return Lvalue.of(Term.NULL);
          }
        });
  }

  String fieldName(Symbol.Variable field) {
    return context.spelling().names().of(field).last().identifier();
  }

  private Lvalue existing(Place.Element element, boolean isRepeated) {
    Lvalue array = hold(element.array(), expressions.write(element.array()), isRepeated);
    Lvalue index =
        element
            .index()
            .map(written -> hold(written, index(element), isRepeated))
            .orElse(Lvalue.of(Term.ZERO));
    return new Lvalue(array.first().index(index.first()), array.again().index(index.again()));
  }

  private Lvalue growing(Place.Element element, boolean isRepeated) {
    Lvalue array = hold(element.array(), expressions.write(element.array()), true);
    Term index = index(element);
    // Growing changes the count, so not even a pure index can be evaluated twice.
    Term held = isRepeated ? context.temporary("int", "index") : index;
    return new Lvalue(
        grown(
            typeOf(element), array.first(), array.again(), isRepeated ? held.assign(index) : index),
        array.again().index(held));
  }

  /** A value that is kept in a temporary if it is repeated and has effects. */
  private Lvalue hold(Expr written, Term value, boolean isRepeated) {
    if (!isRepeated || context.analysis().values().isPure(written)) {
      return Lvalue.of(value);
    }
    Term held =
        context.temporary(context.spelling().type(context.bindings().typeOf(written)), "held");
    return new Lvalue(held.assign(value), held);
  }
}
