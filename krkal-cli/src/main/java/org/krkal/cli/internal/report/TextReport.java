package org.krkal.cli.internal.report;

import com.google.common.base.Ascii;
import com.google.common.base.Strings;
import com.google.common.collect.HashMultiset;
import com.google.common.collect.Multiset;
import java.io.PrintWriter;
import java.util.List;
import java.util.stream.Stream;
import org.krkal.lexer.diag.Code;
import org.krkal.lexer.diag.Diagnostic;
import org.krkal.lexer.diag.Span;

/**
 * Prints diagnostics for people. The first line of each has the form that editors parse; the source
 * line, the other places involved and the advice follow it.
 */
public final class TextReport {
  private static final int MOST_SHOWN = 200;
  private static final int MOST_IN_FULL = 10;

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

  /**
   * Prints {@code diagnostics}, errors in preference to warnings if there are too many. A warning
   * that is repeated is shown once with its other places, and after many of one code only their
   * first lines are.
   */
  public void print(List<Diagnostic> diagnostics, PrintWriter out) {
    List<Repeats> all = Repeats.in(diagnostics);
    boolean tooMany = all.size() > MOST_SHOWN && diagnostics.stream().anyMatch(Diagnostic::isError);
    List<Repeats> shown =
        all.stream()
            .filter(group -> !tooMany || group.first().isError())
            .limit(MOST_SHOWN)
            .toList();
    Multiset<Code> seen = HashMultiset.create();
    for (Repeats group : shown) {
      Diagnostic first = group.first();
      seen.add(first.code());
      boolean isBrief = !first.isError() && seen.count(first.code()) > MOST_IN_FULL;
      String text = isBrief ? heading(first) : render(first);
      out.println(
          group.others().isEmpty()
              ? text
              : text + remark("also", group.otherPlaces(), marginOf(first)));
    }
    int hidden = diagnostics.size() - shown.stream().mapToInt(Repeats::count).sum();
    if (hidden > 0) {
      out.println("krkalc: " + hidden + " more not shown");
    }
  }

  /** The lines of one diagnostic, each with its line end. */
  public String render(Diagnostic diagnostic) {
    int margin = marginOf(diagnostic);
    StringBuilder text = new StringBuilder(heading(diagnostic));
    text.append(excerpt(diagnostic.span(), margin, styleOf(diagnostic), "^"));
    for (Diagnostic.Note note : diagnostic.notes()) {
      text.append(note.span())
          .append(": ")
          .append(paint(Style.NOTE, "note"))
          .append(": ")
          .append(Excerpt.printable(note.message()))
          .append('\n');
      text.append(excerpt(note.span(), margin, Style.NOTE, "-"));
    }
    diagnostic.help().ifPresent(help -> text.append(remark("help", help, margin)));
    return text.toString();
  }

  private static Style styleOf(Diagnostic diagnostic) {
    return diagnostic.isError() ? Style.ERROR : Style.WARNING;
  }

  private static int marginOf(Diagnostic diagnostic) {
    return Stream.concat(
                Stream.of(diagnostic.span()),
                diagnostic.notes().stream().map(Diagnostic.Note::span))
            .mapToInt(span -> String.valueOf(span.line()).length())
            .max()
            .orElseThrow()
        + 1;
  }

  private String heading(Diagnostic diagnostic) {
    Style style = styleOf(diagnostic);
    String label = Ascii.toLowerCase(style.name()) + "[" + diagnostic.code().id() + "]";
    return paint(Style.STRONG, diagnostic.span() + ": ")
        + paint(style, label)
        + paint(Style.STRONG, ": " + Excerpt.printable(diagnostic.message()))
        + "\n";
  }

  private String remark(String label, String text, int margin) {
    return " ".repeat(margin)
        + paint(Style.MARGIN, " = ")
        + paint(Style.STRONG, label)
        + ": "
        + Excerpt.printable(text)
        + "\n";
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
