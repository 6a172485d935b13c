package org.krkal.migrate.internal.emit;

import java.util.List;
import java.util.Optional;
import org.krkal.migrate.internal.analyze.PointerCursor;
import org.krkal.migrate.internal.model.Symbol;
import org.krkal.migrate.internal.model.Type;
import org.krkal.migrate.internal.tree.Declarator;
import org.krkal.migrate.internal.tree.Expr;
import org.krkal.migrate.internal.tree.Stmt;

/** Writes the declarations of locals. */
final class LocalWriter {
  private final ExpressionWriter expressions;
  private final BodyContext context;

  LocalWriter(ExpressionWriter expressions) {
    this.expressions = expressions;
    this.context = expressions.context();
  }

  /** As few statements as the declarators' types allow. */
  List<String> statements(Stmt.Locals line) {
    DeclarationList list = new DeclarationList();
    for (Declarator syntax : line.declarators()) {
      Symbol.Variable local =
          context.bindings().symbolOf(syntax.name(), Symbol.Variable.class).orElseThrow();
      Optional<PointerCursor> cursor = context.analysis().pointers().cursorOf(local);
      if (cursor.isPresent()) {
        syntax.value().stream()
            .flatMap(value -> new CursorWriter(expressions, cursor.get()).moveTo(value).stream())
            .forEach(step -> list.addStatement(step + ";"));
      } else {
        declare(local, syntax, list);
      }
    }
    return list.statements();
  }

  private void declare(Symbol.Variable local, Declarator syntax, DeclarationList list) {
    boolean isFilled = syntax.value().orElse(null) instanceof Expr.Braces;
    Optional<Term> value =
        syntax
            .value()
            .filter(written -> !isFilled)
            .map(written -> expressions.as(written, local.type()))
            .or(() -> context.translation().initialValues().of(local.type()));
    if (context.bindings().outlivesLoop(local)) {
      Term hoisted = context.hoist(local);
      list.addStatement(hoisted.assign(value.orElse(Conversions.zeroOf(local.type()))) + ";");
      return;
    }
    String identifier = context.declare(local);
    list.add(
        context.spelling().typeOf(local), identifier + value.map(term -> " = " + term).orElse(""));
    if (isFilled) {
      fill(Term.atom(identifier), local.type(), syntax.value().orElseThrow(), list);
    }
  }

  private void fill(Term place, Type type, Expr value, DeclarationList list) {
    if (value instanceof Expr.Braces items
        && type instanceof Type.FixedArray array
        && items.operands().size() <= array.size()) {
      for (int i = 0; i < items.operands().size(); i++) {
        fill(
            place.index(Term.atom(Integer.toString(i))),
            array.element(),
            items.operands().get(i),
            list);
      }
    } else {
      list.addStatement(place.assign(expressions.as(value, type)) + ";");
    }
  }
}
