package org.krkal.migrate.internal.emit;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.krkal.migrate.internal.analyze.Analysis;
import org.krkal.migrate.internal.analyze.PointerCursor;
import org.krkal.migrate.internal.model.Symbol;
import org.krkal.migrate.internal.model.Type;
import org.krkal.migrate.internal.tree.Modifier;

/** Writes the parameters of one method, and collects what they need done before its body. */
final class ParameterWriter {
  private final ExpressionWriter expressions;
  private final Symbol.Method method;
  private final BodyContext context;
  private final Analysis analysis;
  private final Spelling spelling;
  private final List<Term> prologue = new ArrayList<>();

  ParameterWriter(ExpressionWriter expressions, Symbol.Method method) {
    this.expressions = expressions;
    this.method = method;
    this.context = expressions.context();
    this.analysis = context.analysis();
    this.spelling = context.spelling();
  }

  /** The assignments that the parameters so far need. */
  List<Term> prologue() {
    return List.copyOf(prologue);
  }

  /** Declares a parameter, and gives its text. */
  String write(Symbol.Parameter parameter) {
    Symbol.Variable variable = parameter.variable();
    String name =
        parameter
            .label()
            .map(label -> declareAs(label, variable))
            .orElseGet(() -> context.declare(variable));
    String typed = spelling.typeOf(variable) + " " + name;
    Optional<PointerCursor> cursor = analysis.pointers().cursorOf(variable);
    if (cursor.isPresent()) {
      return "ret " + typed + startCursor(cursor.get());
    }
    if (parameter.label().isPresent()) {
      narrowOnEntry(variable);
    }
    ExpressionWriter constants = context.translation().constants(Optional.of(method.owner()));
    Type type =
        variable.type() instanceof Type.Text ? new Type.Pointer(Type.Basic.CHAR) : variable.type();
    return retWord(parameter)
        + typed
        + parameter.syntax().value().map(value -> " = " + constants.as(value, type)).orElse("");
  }

  /** In 3.0 a safe parameter is read by the last identifier of its name. */
  private String declareAs(Symbol.Name label, Symbol.Variable variable) {
    context.declare(variable, spelling.names().of(label).last().identifier().replace("@", ""));
    return spelling.within(method, label);
  }

  private String retWord(Symbol.Parameter parameter) {
    return combinerOf(parameter)
        .map(word -> word.keyword() + " ")
        .orElse(parameter.isRet() ? "ret " : "");
  }

  static Optional<Modifier> combinerOf(Symbol.Parameter parameter) {
    return parameter
        .syntax()
        .type()
        .combiner()
        .filter(word -> parameter.label().isPresent() && parameter.variable().type().isInteger());
  }

  /** Gives the parameter that a direct method needs to tell a null pointer, if it needs one. */
  private String startCursor(PointerCursor cursor) {
    String own = context.spell(cursor.pointer());
    boolean needsFlag = cursor.isNullable() && method.selector().isEmpty();
    String isGiven = needsFlag ? context.fresh(own + "IsGiven") : "assigned(" + own + ")";
    prologue.addAll(new CursorWriter(expressions, cursor).start(Term.atom(isGiven)));
    return needsFlag ? ", int " + isGiven : "";
  }

  /** A safe call converts its arguments as 3.0 does, to 16-bit chars and to unlimited text. */
  private void narrowOnEntry(Symbol.Variable parameter) {
    Term own = Term.atom(context.spell(parameter));
    if (parameter.type() == Type.Basic.CHAR) {
      prologue.add(own.assign(Conversions.lowByte(own)));
    } else if (parameter.type() instanceof Type.Text text
        && (text.capacity() < Type.Text.LONGEST || analysis.values().changesText())) {
      prologue.add(own.assign(Conversions.copy(own, text)));
    }
  }
}
