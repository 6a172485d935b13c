package org.krkal.cli.internal.report;

import static com.google.common.collect.ImmutableList.toImmutableList;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableListMultimap;
import com.google.common.collect.Iterables;
import com.google.common.collect.Multimaps;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.krkal.filesystem.SourceFile;
import org.krkal.lexer.diag.Diagnostic;
import org.krkal.lexer.diag.Span;

/** A report, and the other places at which the very same is said. */
record Repeats(Diagnostic first, ImmutableList<Span> others) {
  private static final int FEWEST_GROUPED = 4;
  private static final int MOST_PLACES = 12;

  /** Gathers each warning that is made many times at its first place, and leaves the rest alone. */
  static List<Repeats> in(List<Diagnostic> diagnostics) {
    ImmutableListMultimap<String, Diagnostic> byText =
        Multimaps.index(diagnostics, Repeats::textOf);
    Set<String> gathered = new HashSet<>();
    List<Repeats> groups = new ArrayList<>();
    for (Diagnostic diagnostic : diagnostics) {
      List<Diagnostic> alike = byText.get(textOf(diagnostic));
      if (diagnostic.isError() || alike.size() < FEWEST_GROUPED) {
        groups.add(new Repeats(diagnostic, ImmutableList.of()));
      } else if (gathered.add(textOf(diagnostic))) {
        groups.add(
            new Repeats(
                diagnostic,
                alike.stream().skip(1).map(Diagnostic::span).collect(toImmutableList())));
      }
    }
    return groups;
  }

  private static String textOf(Diagnostic diagnostic) {
    return diagnostic.code().id() + " " + diagnostic.message();
  }

  int count() {
    return 1 + others.size();
  }

  /** The other places in words. A file is named only when it changes. */
  String otherPlaces() {
    List<String> places = new ArrayList<>();
    SourceFile file = first.span().file();
    for (Span span : Iterables.limit(others, MOST_PLACES)) {
      places.add(
          (span.file().equals(file) ? "" : span.file() + ":") + span.line() + ":" + span.column());
      file = span.file();
    }
    String rest = others.size() > MOST_PLACES ? ", ... (`--diagnostics json` lists all)" : "";
    return others.size() + " more times, at " + String.join(", ", places) + rest;
  }
}
