package org.krkal.migrate.internal.emit;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.util.LinkedHashSet;
import java.util.Optional;
import java.util.Set;
import org.krkal.lexer.diag.DiagnosticLog;
import org.krkal.lexer.diag.Span;
import org.krkal.migrate.internal.analyze.Analysis;
import org.krkal.migrate.internal.model.Mistakes;
import org.krkal.migrate.internal.model.Program;
import org.krkal.migrate.internal.model.Symbol;

/**
 * What all the writers of one project share.
 *
 * @param levelLoaded the variables written so far that take their values from a level
 */
record Translation(
    Analysis analysis,
    Spelling spelling,
    InitialValues initialValues,
    DiagnosticLog log,
    boolean isForEngine,
    Set<Symbol.Variable> levelLoaded) {
  static Translation of(Analysis analysis, boolean isForEngine) {
    Spelling spelling = new Spelling(new NewNames(analysis, isForEngine), analysis.pointers());
    return new Translation(
        analysis,
        spelling,
        new InitialValues(spelling),
        new DiagnosticLog(),
        isForEngine,
        new LinkedHashSet<>());
  }

  Program program() {
    return analysis.program();
  }

  /** A writer of the constants and initialisers in a class, or at the top level. */
  ExpressionWriter constants(Optional<Symbol.Name> owner) {
    return new ExpressionWriter(new BodyContext(this, owner, Optional.empty()));
  }

  /** Reports what 3.0 cannot express, and gives something to stand in its place. */
  @CanIgnoreReturnValue
  Term refuse(Span span, String what, String advice) {
    log.report(Mistakes.noTranslation(span, what, advice));
    return Term.NULL;
  }
}
