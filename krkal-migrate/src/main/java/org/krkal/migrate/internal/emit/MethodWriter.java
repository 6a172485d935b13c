package org.krkal.migrate.internal.emit;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.krkal.migrate.internal.analyze.Analysis;
import org.krkal.migrate.internal.analyze.Cursor;
import org.krkal.migrate.internal.model.Signature;
import org.krkal.migrate.internal.model.Symbol;
import org.krkal.migrate.internal.model.Type;
import org.krkal.migrate.internal.tree.Expr;
import org.krkal.migrate.internal.tree.Modifier;
import org.krkal.migrate.internal.tree.Stmt;

/** Writes one method. */
final class MethodWriter {
  private final SourceWriter out;
  private final Symbol.Method method;
  private final Analysis analysis;
  private final Spelling spelling;
  private final Frame frame;
  private final ExpressionWriter expressions;
  private final Signature signature;

  /** The statements that the parameters need before the body's own. */
  private final List<Term> prologue = new ArrayList<>();

  MethodWriter(Translation translation, SourceWriter out, Symbol.Method method) {
    this.out = out;
    this.method = method;
    this.analysis = translation.analysis();
    this.spelling = translation.spelling();
    this.frame = new Frame(translation, Optional.of(method.owner()), Optional.of(method));
    this.expressions = new ExpressionWriter(frame);
    this.signature =
        method
            .selector()
            .map(analysis.dispatch()::signatureOf)
            .orElseGet(() -> new Signature(method.result().type(), Optional.empty()));
  }

  void write() {
    out.open(method.syntax().isUniversal() ? universalHead() : head());
    if (analysis.dispatch().needsGuard(method)) {
      writeGuard();
    }
    int start = out.position();
    prologue.forEach(step -> out.line(step + ";"));
    Stmt.Block body = method.syntax().body().orElseThrow();
    new StatementWriter(out, expressions, signature).writeBody(body);
    out.insert(start, frame.temporaries());
    out.commentsWithin(body.span());
    out.closeMethod();
  }

  private String head() {
    String modifiers =
        method.selector().isPresent()
            ? (analysis.dispatch().overrides(method) ? "override " : "")
                + spelling.result(signature)
            : (analysis.directCalls().isStatic(method) ? "static direct " : "direct ")
                + spelling.typeOf(method.result());
    String parameters = method.parameters().stream().map(this::parameter).collect(joining(", "));
    return modifiers + " " + spelling.within(method.owner(), method) + "(" + parameters + ")";
  }

  /** The two constructors that a {@code uconstructor} stands for share one direct method. */
  private String universalHead() {
    String helper = spelling.within(method.owner(), spelling.names().helperOf(method));
    boolean needsSender =
        analysis.bindings().expressionsIn(method, Expr.Sender.class).findAny().isPresent();
    String call = helper + (needsSender ? "(sender)" : "()");
    out.line("void @Constructor() { " + call + "; }");
    out.line("void @LoadConstructor() { " + call + "; }");
    return "direct void "
        + helper
        + "("
        + (needsSender ? "object " + frame.passSenderAs("creator") : "")
        + ")";
  }

  private String parameter(Symbol.Parameter parameter) {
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

  private Optional<Modifier> combinerOf(Symbol.Parameter parameter) {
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

  /** Keeps a body that is not {@code inherit} from running on the objects of subclasses. */
  private void writeGuard() {
    out.open("if (this->Type() != " + spelling.full(method.owner()) + ")");
    analysis.dispatch().fallbacksHiddenBy(method).forEach(this::writeFallback);
    for (Symbol.Parameter parameter : method.parameters()) {
      Optional<Modifier> combiner = combinerOf(parameter);
      if (combiner.isPresent()) {
        Term neutral = StatementWriter.neutral(combiner, Type.Basic.INT);
        out.line(frame.spell(parameter.variable()) + " = " + neutral + ";");
      }
    }
    out.line(StatementWriter.idleReturn(signature));
    out.closeOrJoin();
  }

  private void writeFallback(Symbol.Name subclass, Symbol.Name general) {
    String arguments =
        method.parameters().stream()
            .map(
                parameter ->
                    (parameter.isRet() ? "ret " : "")
                        + spelling.full(parameter.label().orElseThrow())
                        + " = "
                        + frame.spell(parameter.variable()))
            .collect(joining(", "));
    boolean hasResult =
        signature.result() != Type.Basic.VOID
            && analysis.program().signatureOf(general).result() != Type.Basic.VOID;
    out.line(
        "if (this->Type() == "
            + spelling.full(subclass)
            + (hasResult ? ") return " : ") ")
            + spelling.full(general)
            + "("
            + arguments
            + ");");
  }
}
