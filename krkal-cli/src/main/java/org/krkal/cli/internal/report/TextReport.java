package org.krkal.cli.internal.report;

import com.google.common.base.Ascii;
import com.google.common.base.Strings;
import java.io.PrintWriter;
import java.util.List;
import java.util.stream.Stream;
import org.krkal.lexer.diag.Diagnostic;
import org.krkal.lexer.diag.Span;

/**
 * Prints diagnostics for people. The first line of each has the form that editors parse; the source
 * line, the other places involved and the advice follow it.
 */
public final class TextReport {
  private static final int MOST_SHOWN = 200;

  private final boolean coloured;

  private enum Style {
    ERROR("1;31"),
    WARNING("1;33"),
    NOTE("1;36"),
    MARGIN("1;34"),
    STRONG("1");

    final String parameters;

    Style(String parameters) {
      this.parameters = parameters;
    }
  }

  /** A report with or without a terminal's colours. */
  public TextReport(boolean coloured) {
    this.coloured = coloured;
  }

  /** Prints {@code diagnostics}, errors in preference to warnings if there are too many. */
  public void print(List<Diagnostic> diagnostics, PrintWriter out) {
    boolean tooMany =
        diagnostics.size() > MOST_SHOWN && diagnostics.stream().anyMatch(Diagnostic::isError);
    List<Diagnostic> shown =
        diagnostics.stream()
            .filter(diagnostic -> !tooMany || diagnostic.isError())
            .limit(MOST_SHOWN)
            .toList();
    shown.forEach(diagnostic -> out.println(render(diagnostic)));
    if (shown.size() < diagnostics.size()) {
      out.println("krkalc: " + (diagnostics.size() - shown.size()) + " more not shown");
    }
  }

  /** The lines of one diagnostic, each with its line end. */
  public String render(Diagnostic diagnostic) {
    Style style = diagnostic.isError() ? Style.ERROR : Style.WARNING;
    int margin =
        Stream.concat(
                    Stream.of(diagnostic.span()),
                    diagnostic.notes().stream().map(Diagnostic.Note::span))
                .mapToInt(span -> String.valueOf(span.line()).length())
                .max()
                .orElseThrow()
            + 1;
    StringBuilder text = new StringBuilder();
    String label = Ascii.toLowerCase(style.name()) + "[" + diagnostic.code().id() + "]";
    text.append(paint(Style.STRONG, diagnostic.span() + ": "))
        .append(paint(style, label))
        .append(paint(Style.STRONG, ": " + Excerpt.printable(diagnostic.message())))
        .append('\n');
    text.append(excerpt(diagnostic.span(), margin, style, "^"));
    for (Diagnostic.Note note : diagnostic.notes()) {
      text.append(note.span())
          .append(": ")
          .append(paint(Style.NOTE, "note"))
          .append(": ")
          .append(Excerpt.printable(note.message()))
          .append('\n');
      text.append(excerpt(note.span(), margin, Style.NOTE, "-"));
    }
    diagnostic
        .help()
        .ifPresent(
            help ->
                text.append(" ".repeat(margin))
                    .append(paint(Style.MARGIN, " = "))
                    .append(paint(Style.STRONG, "help"))
                    .append(": ")
                    .append(Excerpt.printable(help))
                    .append('\n'));
    return text.toString();
  }

  private String excerpt(Span span, int margin, Style style, String mark) {
    Excerpt excerpt = Excerpt.of(span);
    String number = Strings.padStart(String.valueOf(span.line()), margin, ' ');
    return paint(Style.MARGIN, number + " |")
        + (" " + excerpt.line()).stripTrailing()
        + "\n"
        + paint(Style.MARGIN, " ".repeat(margin) + " |")
        + " ".repeat(excerpt.start() + 1)
        + paint(style, mark.repeat(excerpt.width()))
        + "\n";
  }

  private String paint(Style style, String text) {
    return coloured ? "\033[" + style.parameters + "m" + text + "\033[0m" : text;
  }
}
