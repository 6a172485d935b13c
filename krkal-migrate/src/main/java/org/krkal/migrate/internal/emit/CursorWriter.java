package org.krkal.migrate.internal.emit;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Lists;
import com.google.common.collect.Sets;
import com.google.common.collect.Streams;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.krkal.lexer.token.InfixOperator;
import org.krkal.migrate.internal.analyze.Place;
import org.krkal.migrate.internal.analyze.PointerCursor;
import org.krkal.migrate.internal.model.Symbol;
import org.krkal.migrate.internal.tree.Expr;

/**
 * Writes the uses of one {@link PointerCursor}. For {@code Node **c} that walks a list, {@code *c}
 * is {@code cNode ? cNode->next : head}.
 */
final class CursorWriter {
  private final ExpressionWriter expressions;
  private final BodyContext context;
  private final PointerCursor cursor;

  /** A place that the cursor is at, if the test holds and no earlier one has. */
  record Branch(Term test, Term place) {}

  /** Identifies one of the temporaries that stand for a cursor. */
  private record Part(
      Symbol.Variable pointer, Optional<PointerCursor.Target> target, String role) {}

  CursorWriter(ExpressionWriter expressions, PointerCursor cursor) {
    this.expressions = expressions;
    this.context = expressions.context();
    this.cursor = cursor;
  }

  /** Applies {@code use} to whichever place the cursor is at. */
  static Term select(List<Branch> branches, UnaryOperator<Term> use) {
    Term result = use.apply(branches.get(branches.size() - 1).place());
    for (Branch branch : Lists.reverse(branches.subList(0, branches.size() - 1))) {
      result = branch.test().choose(use.apply(branch.place()), result);
    }
    return result;
  }

  Term read() {
    return select(branches(this::readAt), UnaryOperator.identity());
  }

  /** The places to store to. The test of the last is not needed. */
  List<Branch> branches() {
    return branches(this::placeAt);
  }

  private List<Branch> branches(Function<PointerCursor.Target, Term> place) {
    List<Branch> branches =
        cursor.targets().stream()
            .filter(target -> !(target instanceof PointerCursor.AtNothing))
            .sorted(Comparator.comparing(target -> !(target instanceof PointerCursor.AtField)))
            .map(target -> new Branch(isAt(target), place.apply(target)))
            .toList();
    return branches.isEmpty() ? List.of(new Branch(Term.ZERO, Term.NULL)) : branches;
  }

  Optional<Term> soleTarget() {
    List<Branch> branches = branches();
    return branches.size() == 1 ? Optional.of(branches.get(0).place()) : Optional.empty();
  }

  private Term readAt(PointerCursor.Target target) {
    return target instanceof PointerCursor.AtElement element
            && PlaceWriter.growsOnWrite(element.type())
        ? PlaceWriter.checkedRead(element.type(), array(element), index(element))
        : placeAt(target);
  }

  private Term placeAt(PointerCursor.Target target) {
    return target.accept(
        new PointerCursor.Target.Visitor<Term>() {
          @Override
          public Term visitAtVariable(PointerCursor.AtVariable whole) {
            return Term.atom(context.spell(whole.variable()));
          }

          @Override
          public Term visitAtField(PointerCursor.AtField field) {
            return node(field).arrow(expressions.places().fieldName(field.field()));
          }

          @Override
          public Term visitAtElement(PointerCursor.AtElement element) {
            return PlaceWriter.growsOnWrite(element.type())
                ? PlaceWriter.grown(element.type(), array(element), array(element), index(element))
                : array(element).index(index(element));
          }

          @Override
          public Term visitAtNothing(PointerCursor.AtNothing nothing) {
            return Term.NULL;
          }
        });
  }

  Term isNotNull() {
    PointerCursor.Target nothing = new PointerCursor.AtNothing();
    return cursor.needsSelector() && cursor.isNullable()
        ? selector().infix(InfixOperator.NOT_EQUAL, numberOf(nothing))
        : Term.atom(String.valueOf(!cursor.isNullable()));
  }

  /** Whether the cursor is at a place, which must not be behind another cursor. */
  Term isAt(Place place) {
    PointerCursor.Target target = context.analysis().pointers().targetOf(place);
    Term result = isAt(target);
    if (cursor.targets().contains(target)) {
      for (Map.Entry<Term, Term> part : partsAt(place).entrySet()) {
        result =
            result.infix(
                InfixOperator.AND, part.getKey().infix(InfixOperator.EQUAL, part.getValue()));
      }
    }
    return result;
  }

  private Term isAt(PointerCursor.Target target) {
    if (!cursor.targets().contains(target)) {
      return Term.atom("false");
    }
    if (cursor.needsSelector()) {
      return selector().infix(InfixOperator.EQUAL, numberOf(target));
    }
    return cursor
        .soleLink()
        .map(link -> link.equals(target) ? node(link) : node(link).prefix("!"))
        .orElse(Term.atom("true"));
  }

  /** The assignments that make the cursor point where {@code pointer} does. */
  List<Term> moveTo(Expr pointer) {
    Place place = context.analysis().pointers().pointee(pointer);
    if (place instanceof Place.Through through) {
      return follow(expressions.places().cursor(through));
    }
    List<Term> steps = new ArrayList<>();
    partsAt(place).forEach((part, value) -> steps.add(part.assign(value)));
    steps.addAll(choose(context.analysis().pointers().targetOf(place)));
    return steps;
  }

  /** For a parameter: the assignment that starts it at its argument, or at null if it has none. */
  List<Term> start(Term hasArgument) {
    Term own = numberOf(new PointerCursor.AtVariable(cursor.pointer()));
    return cursor.isNullable()
        ? List.of(
            selector().assign(hasArgument.choose(own, numberOf(new PointerCursor.AtNothing()))))
        : List.of();
  }

  private List<Term> choose(PointerCursor.Target target) {
    if (!cursor.targets().contains(target)) {
      return List.of();
    }
    if (cursor.needsSelector()) {
      return List.of(selector().assign(numberOf(target)));
    }
    return cursor.soleLink().filter(link -> !link.equals(target)).stream()
        .map(link -> node(link).assign(Term.NULL))
        .toList();
  }

  private List<Term> follow(CursorWriter leader) {
    List<Term> steps = new ArrayList<>();
    List<Branch> numbers = new ArrayList<>();
    for (PointerCursor.Target target :
        Sets.intersection(
            ImmutableSet.copyOf(leader.cursor.targets()), ImmutableSet.copyOf(cursor.targets()))) {
      Streams.zip(parts(target).stream(), leader.parts(target).stream(), Term::assign)
          .forEachOrdered(steps::add);
      numbers.add(new Branch(leader.isAt(target), numberOf(target)));
    }
    if (cursor.needsSelector() && !numbers.isEmpty()) {
      steps.add(selector().assign(select(numbers, UnaryOperator.identity())));
    }
    cursor
        .soleLink()
        .ifPresent(
            link -> {
              if (!leader.cursor.targets().contains(link)) {
                steps.add(node(link).assign(Term.NULL));
              } else if (leader.cursor.needsSelector()) {
                steps.add(node(link).assign(leader.isAt(link).choose(node(link), Term.NULL)));
              }
            });
    return steps;
  }

  /** The temporaries that single a place out from its target, each with its value there. */
  private Map<Term, Term> partsAt(Place place) {
    List<Term> parts = parts(context.analysis().pointers().targetOf(place));
    if (place instanceof Place.Field field) {
      return ImmutableMap.of(parts.get(0), expressions.struct(field.object()));
    }
    if (place instanceof Place.Element element) {
      Term index = expressions.places().index(element);
      return parts.size() == 1
          ? ImmutableMap.of(parts.get(0), index)
          : ImmutableMap.of(parts.get(0), expressions.write(element.array()), parts.get(1), index);
    }
    return ImmutableMap.of();
  }

  private List<Term> parts(PointerCursor.Target target) {
    return target.accept(
        new PointerCursor.Target.Visitor<List<Term>>() {
          @Override
          public List<Term> visitAtField(PointerCursor.AtField field) {
            return List.of(node(field));
          }

          @Override
          public List<Term> visitAtElement(PointerCursor.AtElement element) {
            return element.array().isPresent()
                ? List.of(index(element))
                : List.of(array(element), index(element));
          }

          @Override
          public List<Term> visitAtVariable(PointerCursor.AtVariable whole) {
            return List.of();
          }

          @Override
          public List<Term> visitAtNothing(PointerCursor.AtNothing nothing) {
            return List.of();
          }
        });
  }

  private Term numberOf(PointerCursor.Target target) {
    return Term.atom(Integer.toString(cursor.targets().indexOf(target)));
  }

  private Term selector() {
    return part(Optional.empty(), "int", "Target");
  }

  private Term node(PointerCursor.AtField field) {
    return part(Optional.of(field), context.spelling().type(field.node()), "Node");
  }

  private Term index(PointerCursor.AtElement element) {
    return part(Optional.of(element), "int", "Index");
  }

  private Term array(PointerCursor.AtElement element) {
    return element
        .array()
        .map(variable -> Term.atom(context.spell(variable)))
        .orElseGet(
            () -> part(Optional.of(element), context.spelling().type(element.type()), "Array"));
  }

  private Term part(Optional<PointerCursor.Target> target, String type, String role) {
    return context.temporary(
        new Part(cursor.pointer(), target, role),
        type,
        BodyContext.wantedBy(cursor.pointer()) + role);
  }
}
