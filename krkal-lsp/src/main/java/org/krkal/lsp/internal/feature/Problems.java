package org.krkal.lsp.internal.feature;

import java.util.List;
import java.util.Map;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.DiagnosticRelatedInformation;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.krkal.lexer.diag.Diagnostic;
import org.krkal.lexer.diag.Span;

/** Diagnostics, and the quick fixes that they suggest. */
public final class Problems {
  private Problems() {}

  /** A diagnostic in the protocol's form. */
  public static org.eclipse.lsp4j.Diagnostic describe(Diagnostic report, Places places) {
    var described =
        new org.eclipse.lsp4j.Diagnostic(
            Places.rangeOf(report.span()),
            report.message() + report.help().map(help -> "\nhelp: " + help).orElse(""),
            report.isError() ? DiagnosticSeverity.Error : DiagnosticSeverity.Warning,
            "krkalc",
            report.code().id());
    described.setRelatedInformation(
        report.notes().stream()
            .map(
                note ->
                    new DiagnosticRelatedInformation(places.locate(note.span()), note.message()))
            .toList());
    return described;
  }

  /** The fixes of the diagnostics that touch {@code range}. */
  public static List<CodeAction> fixes(View view, Range range) {
    Span asked = Places.spanOf(view.file(), range);
    return view.analysis().diagnostics().stream()
        .filter(report -> report.span().file().equals(view.file()))
        .filter(
            report -> report.span().start() <= asked.end() && asked.start() <= report.span().end())
        .flatMap(report -> report.fix().map(fix -> action(report, fix, view.places())).stream())
        .toList();
  }

  private static CodeAction action(Diagnostic report, Diagnostic.Fix fix, Places places) {
    TextEdit edit = new TextEdit(Places.rangeOf(fix.span()), fix.replacement());
    CodeAction action = new CodeAction(report.help().orElse(report.message()));
    action.setKind(CodeActionKind.QuickFix);
    action.setIsPreferred(true);
    action.setDiagnostics(List.of(describe(report, places)));
    action.setEdit(new WorkspaceEdit(Map.of(places.uriOf(fix.span().file()), List.of(edit))));
    return action;
  }
}
