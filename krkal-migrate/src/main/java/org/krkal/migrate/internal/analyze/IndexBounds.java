package org.krkal.migrate.internal.analyze;

import com.google.common.collect.Iterables;
import com.google.common.collect.Streams;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.krkal.lexer.token.InfixOperator;
import org.krkal.migrate.internal.model.Type;
import org.krkal.migrate.internal.tree.Expr;

/** Reasons about integers, as far as it takes to tell that an array has an index. */
record IndexBounds(Accesses accesses, Facts facts) {
  private static final Access ZERO = new Access.Constant(0);

  /** An index of the form {@code stride * number + offset}. */
  private record Linear(Access number, int stride, int offset) {}

  /** Whether the element exists. */
  boolean has(Expr.Index element) {
    Optional<Access> array = accesses.of(element.array());
    return array.isPresent()
        && linear(element.index()).filter(index -> has(array.get(), index)).isPresent();
  }

  private boolean has(Access array, Linear index) {
    return index.offset() >= 0
        && isNotNegative(index.number())
        && limitsOf(index.number())
            .filter(limit -> limit.array().equals(array))
            .anyMatch(limit -> limit.stride() >= index.stride() && limit.spare() > index.offset());
  }

  private Optional<Linear> linear(Expr index) {
    Optional<Integer> constant = valueOf(index);
    if (constant.isPresent()) {
      return Optional.of(new Linear(ZERO, 1, constant.get()));
    }
    if (index.bare() instanceof Expr.Binary sum && sum.operator() == InfixOperator.ADD) {
      return valueOf(sum.right())
          .flatMap(
              offset ->
                  product(sum.left()).map(by -> new Linear(by.number(), by.stride(), offset)));
    }
    return product(index);
  }

  private Optional<Linear> product(Expr index) {
    if (index.bare() instanceof Expr.Binary product
        && product.operator() == InfixOperator.MULTIPLY) {
      return scaled(product.left(), product.right())
          .or(() -> scaled(product.right(), product.left()));
    }
    return number(index).map(number -> new Linear(number, 1, 0));
  }

  private Optional<Linear> scaled(Expr number, Expr factor) {
    return positive(factor).flatMap(stride -> number(number).map(by -> new Linear(by, stride, 0)));
  }

  /** What follows from {@code low < high}, or unless it is strict, from {@code low <= high}. */
  List<Fact> ofOrder(Expr low, Expr high, boolean isStrict) {
    if (!isInteger(low) || !isInteger(high)) {
      return List.of();
    }
    List<Fact> learnt = new ArrayList<>();
    int gap = isStrict ? 1 : 0;
    number(low)
        .ifPresent(
            number -> limitsOf(high).forEach(limit -> learnt.add(fits(number, limit.below(gap)))));
    if (isStrict) {
      number(low).ifPresent(number -> learnt.add(new Fact.Is(number, Fact.Quality.NOT_LARGEST)));
    }
    if (isNotNegative(low) || valueOf(low).equals(Optional.of(-gap))) {
      number(high).ifPresent(number -> learnt.add(new Fact.Is(number, Fact.Quality.NOT_NEGATIVE)));
    }
    return learnt;
  }

  /** What follows from a number not being 0. */
  List<Fact> ofNonZero(Expr number) {
    return isNotNegative(number)
        ? limitsOf(number).map(limit -> fits(ZERO, limit.below(1))).toList()
        : List.of();
  }

  /** What follows from {@code array->SetCount(count)}. */
  List<Fact> ofResizing(Expr array, Expr count) {
    return number(count).stream()
        .flatMap(number -> countOf(array).map(limit -> fits(number, limit)))
        .toList();
  }

  /** What holds of an int that has been given this value. */
  List<Fact> ofAssignment(Access target, Expr value) {
    if (!isInteger(value)) {
      return List.of();
    }
    List<Fact> learnt = new ArrayList<>();
    limitsOf(value).forEach(limit -> learnt.add(fits(target, limit)));
    if (isNotNegative(value)) {
      learnt.add(new Fact.Is(target, Fact.Quality.NOT_NEGATIVE));
    }
    return learnt;
  }

  /** What still holds of an int after {@code ++} or {@code --}. */
  List<Fact> ofStep(Access target, InfixOperator step) {
    if (!isNotNegative(target)) {
      return List.of();
    }
    if (step == InfixOperator.SUBTRACT) {
      return limitsOf(target).map(limit -> fits(target, limit)).toList();
    }
    return facts.has(target, Fact.Quality.NOT_LARGEST)
        ? List.of(new Fact.Is(target, Fact.Quality.NOT_NEGATIVE))
        : List.of();
  }

  /** All facts about constants are kept as facts about 0. */
  private static Fact fits(Access number, Fact.Limit limit) {
    return number instanceof Access.Constant constant
        ? new Fact.Fits(ZERO, limit.below(constant.value()))
        : new Fact.Fits(number, limit);
  }

  private Stream<Fact.Limit> limitsOf(Expr number) {
    if (number.bare() instanceof Expr.Call call) {
      return isCount(call) ? countOf(call.receiver().orElseThrow()) : Stream.of();
    }
    if (number.bare() instanceof Expr.Binary binary && isNotNegative(binary.left())) {
      return positive(binary.right()).stream().flatMap(right -> limitsOf(binary, right));
    }
    return number(number).filter(access -> !(access instanceof Access.Constant)).stream()
        .flatMap(this::limitsOf);
  }

  private Stream<Fact.Limit> limitsOf(Expr.Binary binary, int right) {
    Stream<Fact.Limit> ofLeft = limitsOf(binary.left()).filter(limit -> limit.stride() == 1);
    return switch (binary.operator()) {
      case SUBTRACT -> ofLeft.map(limit -> limit.below(right));
      case DIVIDE ->
          ofLeft.map(limit -> new Fact.Limit(limit.array(), limit.element(), right, limit.spare()));
      default -> Stream.of();
    };
  }

  private Stream<Fact.Limit> limitsOf(Access number) {
    return Streams.stream(Iterables.filter(facts.all(), Fact.Fits.class))
        .filter(fits -> fits.number().equals(number))
        .map(Fact.Fits::limit);
  }

  private Stream<Fact.Limit> countOf(Expr array) {
    Type element = accesses.bindings().typeOf(array).inner().orElseThrow();
    return accesses.of(array).map(access -> new Fact.Limit(access, element, 1, 0)).stream();
  }

  private boolean isNotNegative(Expr number) {
    if (number.bare() instanceof Expr.Binary binary && binary.operator() == InfixOperator.DIVIDE) {
      return isNotNegative(binary.left()) && positive(binary.right()).isPresent();
    }
    return number.bare() instanceof Expr.Call call
        ? isCount(call)
        : number(number).filter(this::isNotNegative).isPresent();
  }

  private boolean isNotNegative(Access number) {
    return number instanceof Access.Constant constant
        ? constant.value() >= 0
        : facts.has(number, Fact.Quality.NOT_NEGATIVE);
  }

  private boolean isCount(Expr.Call call) {
    return accesses.bindings().symbolOf(call.callee()).isEmpty() && call.arguments().isEmpty();
  }

  private Optional<Access> number(Expr expression) {
    return isInteger(expression) ? accesses.of(expression) : Optional.empty();
  }

  private boolean isInteger(Expr expression) {
    return accesses.bindings().typeOf(expression).isInteger();
  }

  private Optional<Integer> positive(Expr expression) {
    return valueOf(expression).filter(value -> value > 0);
  }

  private Optional<Integer> valueOf(Expr expression) {
    return accesses.constants().valueOf(expression);
  }
}
