package org.krkal.lsp.internal.feature;

import org.eclipse.lsp4j.DiagnosticRelatedInformation;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.krkal.lexer.diag.Diagnostic;
import org.krkal.lexer.diag.Span;
import org.krkal.lsp.internal.client.ClientAbilities;

/** Diagnostics. */
public final class Problems {
  private Problems() {}

  /** A diagnostic in the protocol's form. Its notes are links where the editor can show those. */
  public static org.eclipse.lsp4j.Diagnostic describe(
      Diagnostic report, Places places, ClientAbilities abilities) {
    StringBuilder message = new StringBuilder(report.message());
    report.help().ifPresent(help -> message.append("\nhelp: ").append(help));
    if (!abilities.relatedInformation()) {
      report
          .notes()
          .forEach(note -> message.append("\nnote: ").append(located(note.span(), note.message())));
    }
    var described =
        new org.eclipse.lsp4j.Diagnostic(
            Places.rangeOf(report.span()),
            message.toString(),
            report.isError() ? DiagnosticSeverity.Error : DiagnosticSeverity.Warning,
            "krkalc",
            report.code().id());
    if (abilities.relatedInformation()) {
      described.setRelatedInformation(
          report.notes().stream()
              .map(
                  note ->
                      new DiagnosticRelatedInformation(places.locate(note.span()), note.message()))
              .toList());
    }
    return described;
  }

  /** A message with its place written before it. */
  static String located(Span place, String message) {
    return place.file().name() + ":" + place.line() + ":" + place.column() + ": " + message;
  }
}
