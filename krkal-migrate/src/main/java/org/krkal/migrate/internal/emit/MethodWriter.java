package org.krkal.migrate.internal.emit;

import static java.util.stream.Collectors.joining;

import java.util.Optional;
import org.krkal.migrate.internal.analyze.Analysis;
import org.krkal.migrate.internal.analyze.StreamUse;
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
  private final BodyContext context;
  private final ExpressionWriter expressions;
  private final Signature signature;
  private final ParameterWriter parameters;
  private final boolean namesItsStream;

  MethodWriter(Translation translation, SourceWriter out, Symbol.Method method) {
    this.out = out;
    this.method = method;
    this.analysis = translation.analysis();
    this.spelling = translation.spelling();
    this.context = new BodyContext(translation, Optional.of(method.owner()), Optional.of(method));
    this.expressions = new ExpressionWriter(context);
    this.parameters = new ParameterWriter(expressions, method);
    this.namesItsStream = translation.isForEngine() && StreamUse.isIn(method, analysis.bindings());
    this.signature =
        method
            .selector()
            .map(analysis.results()::signatureOf)
            .orElseGet(() -> new Signature(method.result().type(), Optional.empty()));
  }

  void write() {
    out.open(method.syntax().isUniversal() ? universalHead() : head());
    if (analysis.inheritance().needsGuard(method)) {
      writeGuard();
    }
    if (namesItsStream) {
      out.line("@Krkal2.EnterStream(definer = " + spelling.full(method.owner()) + ");");
      out.line("@Krkal2.LeaveStream() callend null;");
    }
    int start = out.position();
    parameters.prologue().forEach(step -> out.line(step + ";"));
    Stmt.Block body = method.syntax().body().orElseThrow();
    new StatementWriter(out, expressions, signature).writeBody(body);
    out.insert(start, context.temporaries());
    out.commentsWithin(body.span());
    out.close();
  }

  private String head() {
    String modifiers =
        method.selector().isPresent()
            ? (analysis.results().overrides(method) ? "override " : "") + spelling.result(signature)
            : (analysis.directCalls().isStatic(method) ? "static direct " : "direct ")
                + spelling.typeOf(method.result());
    String list =
        method.parameters().stream().map(parameters::write).collect(joining(", ", "(", ")"));
    return modifiers + " " + spelling.within(method.owner(), method) + list;
  }

  /** The two constructors that a {@code uconstructor} stands for share one direct method. */
  private String universalHead() {
    String helper = spelling.within(method.owner(), spelling.names().helperOf(method));
    boolean needsSender =
        analysis.bindings().expressionsIn(method, Expr.Sender.class).findAny().isPresent();
    String call = helper + (needsSender ? "(sender)" : "()");
    out.line("void @Constructor() { " + call + "; }");
    String loading = spelling.full(analysis.program().known("@LoadConstructor"));
    out.line("void " + loading + "() { " + call + "; }");
    String parameter = needsSender ? "object " + context.passSenderAs("creator") : "";
    return "direct void " + helper + "(" + parameter + ")";
  }

  /** Keeps a body that is not {@code inherit} from running on the objects of subclasses. */
  private void writeGuard() {
    out.open("if (this->Type() != " + spelling.full(method.owner()) + ")");
    analysis.inheritance().fallbacksHiddenBy(method).forEach(this::writeFallback);
    for (Symbol.Parameter parameter : method.parameters()) {
      Optional<Modifier> combiner = ParameterWriter.combinerOf(parameter);
      if (combiner.isPresent()) {
        Term neutral = StatementWriter.neutral(combiner, Type.Basic.INT);
        out.line(context.spell(parameter.variable()) + " = " + neutral + ";");
      }
    }
    out.line(StatementWriter.idleReturn(signature));
    out.closeOrJoin();
  }

  private void writeFallback(Symbol.Name subclass, Symbol.Name general) {
    String arguments =
        method.parameters().stream().map(this::passOn).collect(joining(", ", "(", ")"));
    boolean hasResult =
        signature.result() != Type.Basic.VOID
            && analysis.program().signatureOf(general).result() != Type.Basic.VOID;
    String test = "if (this->Type() == " + spelling.full(subclass) + ") ";
    out.line(test + (hasResult ? "return " : "") + spelling.full(general) + arguments + ";");
  }

  private String passOn(Symbol.Parameter parameter) {
    String label = spelling.full(parameter.label().orElseThrow());
    return (parameter.isRet() ? "ret " : "") + label + " = " + context.spell(parameter.variable());
  }
}
