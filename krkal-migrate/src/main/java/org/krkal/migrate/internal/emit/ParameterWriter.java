package org.krkal.migrate.internal.emit;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.krkal.migrate.internal.analyze.Analysis;
import org.krkal.migrate.internal.analyze.Cursor;
import org.krkal.migrate.internal.model.Symbol;
import org.krkal.migrate.internal.model.Type;
import org.krkal.migrate.internal.tree.Modifier;

/** Writes the parameters of one method, and collects what they need done before its body. */
final class ParameterWriter {
  private final ExpressionWriter expressions;
  private final Symbol.Method method;
  private final Frame frame;
  private final Analysis analysis;
  private final Spelling spelling;
  private final List<Term> prologue = new ArrayList<>();

  ParameterWriter(ExpressionWriter expressions, Symbol.Method method) {
    this.expressions = expressions;
    this.method = method;
    this.frame = expressions.frame();
    this.analysis = frame.analysis();
    this.spelling = frame.spelling();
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
            .orElseGet(() -> frame.declare(variable));
    String typed = spelling.typeOf(variable) + " " + name;
    Optional<Cursor> cursor = analysis.pointers().cursorOf(variable);
    if (cursor.isPresent()) {
      return "ret " + typed + startCursor(cursor.get());
    }
    if (parameter.label().isPresent()) {
      narrowOnEntry(variable);
    }
    ExpressionWriter constants = frame.translation().constants(Optional.of(method.owner()));
    Type type =
        variable.type() instanceof Type.Text ? new Type.Pointer(Type.Basic.CHAR) : variable.type();
    return retWord(parameter)
        + typed
        + parameter.syntax().value().map(value -> " = " + constants.as(value, type)).orElse("");
  }

  /** In 3.0 a safe parameter is read by the last identifier of its name. */
  private String declareAs(Symbol.Name label, Symbol.Variable variable) {
    frame.declare(variable, spelling.names().of(label).last().identifier().replace("@", ""));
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
  private String startCursor(Cursor cursor) {
    String own = frame.spell(cursor.pointer());
    boolean needsFlag = cursor.isNullable() && method.selector().isEmpty();
    String isGiven = needsFlag ? frame.fresh(own + "IsGiven") : "assigned(" + own + ")";
    prologue.addAll(new CursorWriter(expressions, cursor).start(Term.atom(isGiven)));
    return needsFlag ? ", int " + isGiven : "";
  }

  /** A safe call converts its arguments as 3.0 does, to 16-bit chars and to unlimited text. */
  private void narrowOnEntry(Symbol.Variable parameter) {
    Term own = Term.atom(frame.spell(parameter));
    if (parameter.type() == Type.Basic.CHAR) {
      prologue.add(own.assign(Conversions.lowByte(own)));
    } else if (parameter.type() instanceof Type.Text text
        && (text.capacity() < Type.Text.LONGEST || analysis.values().changesText())) {
      prologue.add(own.assign(Conversions.copy(own, text)));
    }
  }
}
