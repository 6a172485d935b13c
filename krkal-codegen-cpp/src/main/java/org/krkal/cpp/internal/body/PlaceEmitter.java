package org.krkal.cpp.internal.body;

import static org.krkal.cpp.internal.text.CppFormat.cpp;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.krkal.compiler.ir.Expr;
import org.krkal.compiler.ir.Local;
import org.krkal.compiler.model.Type;
import org.krkal.cpp.internal.text.CppTypes;

/** Translates reading and storing variables and array elements. */
final class PlaceEmitter {
  private final ExpressionEmitter expressions;
  private final FunctionScope scope;
  private final Sequencer sequencer;

  /**
   * How to find a place.
   *
   * @param parts what is evaluated first: the object, or the array and the index
   * @param access the place, given the text of those parts
   */
  private record Location(
      List<Operand> parts, Function<List<CppExpression>, CppExpression> access) {}

  PlaceEmitter(ExpressionEmitter expressions) {
    this.expressions = expressions;
    this.scope = expressions.scope();
    this.sequencer = expressions.sequencer();
  }

  CppExpression read(Expr.Place place) {
    return reference(place).code().with(reading(place));
  }

  /** The place itself, as a C++ lvalue. */
  Operand reference(Expr.Place place) {
    Location location = locate(place, Effects.NONE);
    return new Operand(sequencer.inOrder(location.parts(), location.access()), place.type(), true);
  }

  private Effects reading(Expr.Place place) {
    return place instanceof Expr.LocalVariable variable
        ? scope.reading(variable.local())
        : Effects.READS;
  }

  Effects writing(Expr.Place place) {
    return place instanceof Expr.LocalVariable variable
        ? scope.writing(variable.local())
        : Effects.WRITES;
  }

  /** {@code between} is what happens after the parts are evaluated and before the access. */
  private Location locate(Expr.Place place, Effects between) {
    return place.acceptPlace(new Locator(between));
  }

  private final class Locator implements Expr.PlaceVisitor<Location> {
    private final Effects between;

    Locator(Effects between) {
      this.between = between;
    }

    @Override
    public Location visitLocalVariable(Expr.LocalVariable variable) {
      return fixed(scope.local(variable.local()));
    }

    @Override
    public Location visitStaticVariable(Expr.StaticVariable variable) {
      return fixed(scope.fragment().variable(variable.symbol(), "w.statics"));
    }

    @Override
    public Location visitField(Expr.Field field) {
      if (field.object() instanceof Expr.This) {
        return fixed(scope.fragment().variable(field.symbol(), "self"));
      }
      return new Location(
          List.of(expressions.operand(field.object())),
          parts -> {
            CppExpression object = parts.get(0);
            String checked = cpp("nonNull(w, $L, $L)", object.text(), scope.site(field));
            return object
                .rewrite("$L", scope.fragment().variable(field.symbol(), checked))
                .with(Effects.FAILS);
          });
    }

    @Override
    public Location visitElement(Expr.Element element) {
      String checked = scope.hoisted().elements().get(element);
      if (checked != null) {
        return fixed(checked);
      }
      Operand index = expressions.operand(element.index());
      String view = scope.hoisted().views().get(element);
      if (view != null) {
        Operand array =
            new Operand(CppExpression.of(view, Effects.NONE), element.array().type(), false, true);
        return element("element", array, index, element, Effects.NONE);
      }
      Effects meanwhile = index.code().effects().and(between);
      if (element.array() instanceof Expr.CreateIfNull created) {
        Expr.Place variable = created.target();
        // Indexing a new array fails, and after that nothing can see what a local holds.
        if (isOwnLocal(variable) && !meanwhile.writes()) {
          return element("element", expressions.operand(variable), index, element, Effects.NONE);
        }
        if (meanwhile.onlyReads()) {
          return element("elementIn", reference(variable), index, element, reading(variable));
        }
      }
      return element("element", expressions.operand(element.array()), index, element, Effects.NONE);
    }
  }

  private static boolean isOwnLocal(Expr.Place place) {
    return place instanceof Expr.LocalVariable variable
        && variable.local().role() != Local.Role.REFERENCE;
  }

  private static Location fixed(String lvalue) {
    return new Location(List.of(), parts -> CppExpression.of(lvalue, Effects.NONE));
  }

  private Location element(
      String function, Operand array, Operand index, Expr.Element element, Effects more) {
    Effects effects = Effects.READS.and(Effects.FAILS).and(more);
    return new Location(
        List.of(array, index),
        parts -> CppExpression.of(elementCall(function, Sequencer.texts(parts), element), effects));
  }

  /** A call of {@code function}, such as {@code element}, on an array and an index. */
  String elementCall(String function, List<String> arrayAndIndex, Expr.Element element) {
    return cpp("$L<$T>(w, $L, $L)", function, element.type(), arrayAndIndex, scope.site(element));
  }

  CppExpression createIfNull(Expr.Place target) {
    CppExpression array = reference(target).code();
    return array
        .rewrite("created<$L>(w, $L)", CppTypes.elementOf(target.type()), array.text())
        .with(reading(target).and(writing(target)));
  }

  CppExpression assign(Expr.Assign assign) {
    Operand value = expressions.operand(assign.value());
    Effects effects = value.code().effects();
    Location location = locate(assign.target(), effects);
    // C++17 evaluates the right side first, but not every compiler warns or agrees accordingly.
    boolean racesWithStore =
        location.parts().isEmpty()
            ? (effects.localsWritten() & writing(assign.target()).localsWritten()) != 0
            : !effects.onlyReads();
    List<Operand> operands = new ArrayList<>(location.parts());
    operands.add(racesWithStore ? sequencer.hold(value) : value);
    return sequencer.inOrder(
        operands,
        ready -> {
          CppExpression place = location.access().apply(ready.subList(0, ready.size() - 1));
          return place
              .follow("=", ready.get(ready.size() - 1).text())
              .with(writing(assign.target()));
        });
  }

  CppExpression update(Expr.Update update, boolean givesOld) {
    Expr.Place target = update.target();
    Operand value = expressions.operand(update.value());
    CppExpression place = repeatable(target, value.code().effects());
    Operand current =
        new Operand(
            CppExpression.of(place.text(), place.effects().and(reading(target))),
            target.type(),
            false);
    Operand old =
        givesOld || current.code().effects().conflictsWith(value.code().effects())
            ? sequencer.hold(current)
            : current;
    CppExpression result =
        sequencer.inOrder(
            List.of(
                new Operand(
                    CppExpression.of(old.code().text(), Effects.NONE), target.type(), false),
                value.code().effects().writes() ? sequencer.hold(value) : value),
            ready ->
                new OperatorEmitter(expressions)
                    .compute(
                        update.operator(), ready.get(0), ready.get(1), update.value(), update));
    String stored =
        target.type() == Type.Primitive.CHAR ? cpp("toChar($L)", result.text()) : result.text();
    CppExpression assignment =
        CppExpression.infix(
            cpp("$L = $L", place.text(), stored), result.effects().and(writing(target)));
    CppExpression whole =
        givesOld
            ? CppExpression.of(old.code().text(), assignment.effects())
                .after(List.of(assignment.text()), Effects.NONE)
            : assignment;
    return whole
        .after(result.steps(), Effects.NONE)
        .after(old.code().steps(), old.code().effects())
        .after(place.steps(), place.effects());
  }

  /** The place, with text that can be evaluated twice, before and after {@code between}. */
  private CppExpression repeatable(Expr.Place target, Effects between) {
    boolean mayMove = target instanceof Expr.Element && between.writesHeap();
    if (!mayMove) {
      Operand place = reference(target);
      return place.code().effects().isNone() ? place.code() : sequencer.hold(place).code();
    }
    Location location = locate(target, between);
    return sequencer.inOrder(
        location.parts().stream().map(sequencer::hold).toList(), location.access());
  }
}
