package org.krkal.cpp.internal.body;

import static java.util.Objects.requireNonNull;
import static org.krkal.cpp.internal.text.CppFormat.cpp;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Sets;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.krkal.compiler.ir.Expr;
import org.krkal.compiler.ir.Intrinsic;
import org.krkal.compiler.ir.Stmt;
import org.krkal.compiler.model.Type;
import org.krkal.cpp.internal.text.CppTypes;

/**
 * Moves out of a loop the reads and checks that would give the same in every round, which are
 * called <i>steady</i>. A C++ compiler cannot, since it may not move a read above a check.
 *
 * <p>The statements that this gives have no effect and cannot fail. If one of their checks does not
 * hold, they jump to a plain copy of the loop, which reports any error when and where it is due.
 */
final class Hoister {
  /** Each level that hoists adds a copy of the loops inside it. */
  private static final int MOST_LEVELS = 3;

  private final ExpressionEmitter expressions;
  private final FunctionScope scope;
  private final LoopChanges changes;
  private final int number;
  private final Hoisted hoisted;
  private final Set<String> statements = new LinkedHashSet<>();
  private final Set<Expr> steady = Sets.newIdentityHashSet();
  private final List<Expr.Element> ownElements = new ArrayList<>();

  /** The C++ constants so far, by their initialisers. */
  private final Map<String, String> constants = new HashMap<>();

  private boolean savesChecks;

  /**
   * How to start the fast copy of a loop.
   *
   * @param number that of the label {@code plain}, to which {@code statements} may jump
   * @param countingHead the head that the loop must have, if it has elements without checks
   */
  record Start(
      int number,
      ImmutableList<String> statements,
      Hoisted hoisted,
      Optional<String> countingHead) {}

  private Hoister(ExpressionEmitter expressions, LoopChanges changes) {
    this.expressions = expressions;
    this.scope = expressions.scope();
    this.changes = changes;
    this.number = scope.newLabel();
    this.hoisted = scope.hoisted().copy();
  }

  /** Empty if a fast copy of the loop would save no check outside its inner loops. */
  static Optional<Start> of(Stmt loop, ExpressionEmitter expressions) {
    if (levelsOf(loop) > MOST_LEVELS) {
      return Optional.empty();
    }
    FunctionScope scope = expressions.scope();
    return LoopChanges.of(loop, scope.fragment().plan())
        .map(changes -> new Hoister(expressions, changes))
        .flatMap(hoister -> scope.with(hoister.hoisted, () -> hoister.hoist(loop)));
  }

  private static int levelsOf(Stmt statement) {
    int inner = statement.statements().stream().mapToInt(Hoister::levelsOf).max().orElse(0);
    return isLoop(statement) ? inner + 1 : inner;
  }

  private static boolean isLoop(Stmt statement) {
    return statement instanceof Stmt.Loop
        || statement instanceof Stmt.DoWhile
        || statement instanceof Stmt.ForEach;
  }

  private Optional<Start> hoist(Stmt loop) {
    // A foreach evaluates its array once.
    if (!(loop instanceof Stmt.ForEach)) {
      loop.expressions().forEach(expression -> visit(expression, true));
    }
    loop.statements().forEach(statement -> visit(statement, true));
    Optional<String> head =
        CountedLoop.of(loop, changes)
            .filter(counted -> steady.contains(counted.limit()))
            .flatMap(this::checkRanges);
    return savesChecks || head.isPresent()
        ? Optional.of(new Start(number, ImmutableList.copyOf(statements), hoisted, head))
        : Optional.empty();
  }

  private void visit(Stmt statement, boolean isOutsideInnerLoops) {
    boolean isOwn = isOutsideInnerLoops && !isLoop(statement);
    statement.expressions().forEach(expression -> visit(expression, isOwn));
    statement.statements().forEach(inner -> visit(inner, isOwn));
  }

  private void visit(Expr expression, boolean isOwn) {
    if (hoisted.values().containsKey(expression)) {
      steady.add(expression);
      return;
    }
    expression.operands().forEach(operand -> visit(operand, isOwn));
    if (expression instanceof Expr.Element element) {
      visitElement(element, isOwn);
    }
    // An array is hoisted by what takes its element or count.
    if (expression.type().dimensions() > 0) {
      return;
    }
    if (expression instanceof Expr.SystemCall call && call.intrinsic() == Intrinsic.GET_COUNT) {
      Optional<String> view = viewOf(call.receiver());
      view.ifPresent(found -> replace(call, cpp("countOf($L)", found)));
    } else if (expression instanceof Expr.Place place && !(place instanceof Expr.LocalVariable)) {
      read(place).ifPresent(text -> replace(place, constant("value", place.type(), text)));
    } else if (isSteadyByItself(expression)) {
      steady.add(expression);
    }
  }

  private void visitElement(Expr.Element element, boolean isOwn) {
    if (!hoisted.views().containsKey(element)) {
      Optional<String> view = viewOf(element.array());
      view.ifPresent(found -> hoisted.views().put(element, found));
      savesChecks |= isOwn && view.isPresent();
    }
    if (isOwn && hoisted.views().containsKey(element)) {
      ownElements.add(element);
    }
  }

  private void replace(Expr expression, String text) {
    hoisted.values().put(expression, text);
    steady.add(expression);
  }

  private boolean isSteadyByItself(Expr expression) {
    if (expression instanceof Expr.LocalVariable variable) {
      return !changes.mayAssign(variable);
    }
    if (expression instanceof Expr.Arithmetic arithmetic) {
      return !OperatorEmitter.mayFail(arithmetic) && steady.containsAll(expression.operands());
    }
    boolean isPure =
        expression instanceof Expr.Literal
            || expression instanceof Expr.NamedConstant
            || expression instanceof Expr.This
            || expression instanceof Expr.Unary
            || expression instanceof Expr.Convert;
    return isPure && steady.containsAll(expression.operands());
  }

  /** How to read a steady place before the loop, after the checks that this adds. */
  private Optional<String> read(Expr.Place place) {
    if (changes.mayAssign(place)) {
      return Optional.empty();
    }
    if (place instanceof Expr.Element element) {
      String view = hoisted.views().get(element);
      if (view == null || !steady.contains(element.index())) {
        return Optional.empty();
      }
      String index = textOf(element.index());
      leaveIf(cpp("!$L.has($L)", view, index));
      return Optional.of(cpp("$L.data[$L]", view, index));
    }
    if (place instanceof Expr.Field field && !(field.object() instanceof Expr.This)) {
      if (!steady.contains(field.object())) {
        return Optional.empty();
      }
      String object = textOf(field.object());
      leaveIf(cpp("$L == nullptr", object));
      return Optional.of(scope.fragment().variable(field.symbol(), object));
    }
    return Optional.of(textOf(place));
  }

  /** The view of an array that stays the same array, and keeps its count and its memory. */
  private Optional<String> viewOf(Expr array) {
    Optional<List<String>> resized =
        changes
            .holdersOfResized(array.type())
            .map(holders -> holders.stream().map(this::textOf).toList());
    if (resized.isEmpty()) {
      return Optional.empty();
    }
    return readArray(LoopChanges.withoutCreation(array))
        .filter(text -> !resized.get().contains(text))
        .map(text -> declareView(array.type(), text, resized.get()));
  }

  private Optional<String> readArray(Expr array) {
    if (array instanceof Expr.NamedConstant) {
      return Optional.of(textOf(array));
    }
    return array instanceof Expr.Place place ? read(place) : Optional.empty();
  }

  private String declareView(Type type, String text, List<String> resized) {
    // Being volatile, it stays on the stack, where the collector finds it.
    constant("kept", "Array* volatile", text);
    leaveIf(cpp("$L == nullptr", text));
    resized.forEach(other -> leaveIf(cpp("$L == $L", text, other)));
    String view = cpp("View<$L>", CppTypes.elementOf(type));
    return constant("view", view, cpp("$L($L)", view, text));
  }

  /** Checks at once all the indexes that go with the counter, and gives the loop's head. */
  private Optional<String> checkRanges(CountedLoop loop) {
    Set<Expr> everyRound = loop.evaluatedInEveryRound();
    List<Expr.Element> candidates =
        ownElements.stream()
            .filter(element -> loop.goesWithCounter(element.index(), steady::contains))
            .toList();
    if (candidates.stream().noneMatch(everyRound::contains)) {
      return Optional.empty();
    }
    String counter = scope.local(loop.counter());
    String limit = textOf(loop.limit());
    String start = constant("start", "Int", counter);
    String end = constant("end", "Int", loop.includesLimit() ? cpp("add($L, 1)", limit) : limit);
    for (Expr.Element element : candidates) {
      String view = requireNonNull(hoisted.views().get(element));
      String index = textOf(element.index());
      String address = cpp("&$L.data[$L]", view, index);
      if (everyRound.contains(element) || constants.containsKey(address)) {
        leaveIf(cpp("!$L.hasAll($L, $L, $L)", view, index, start, end));
        String first = constant("first", cpp("$T*", element.type()), address);
        hoisted.elements().put(element, cpp("$L[$L - $L]", first, counter, start));
      }
    }
    return Optional.of(cpp("for (; $1L < $2L; $1L++)", counter, end));
  }

  private String textOf(Expr expression) {
    return expressions.value(expression).wholeOperand();
  }

  private void leaveIf(String condition) {
    statements.add(cpp("if (KRKAL_UNLIKELY($L)) goto plain$L;", condition, number));
  }

  private String constant(String prefix, Type type, String initializer) {
    return constant(prefix, CppTypes.of(type), initializer);
  }

  @CanIgnoreReturnValue
  private String constant(String prefix, String type, String initializer) {
    return constants.computeIfAbsent(
        initializer,
        unused -> {
          String identifier = prefix + scope.newLabel();
          statements.add(cpp("$L const $L = $L;", type, identifier, initializer));
          return identifier;
        });
  }
}
