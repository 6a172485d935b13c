package org.krkal.build;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.Splitter;
import com.google.common.collect.ImmutableList;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.krkal.compiler.model.SourceUnit;
import org.krkal.filesystem.SourceFile;
import org.krkal.lexer.diag.Code;
import org.krkal.lexer.diag.Diagnostic;
import org.krkal.lexer.diag.Outcome;
import org.krkal.lexer.diag.Span;

/**
 * A build's warnings as text, so that one which finds nothing changed can show them again. The text
 * is only ever read for the same sources, so it refers to a file by its number.
 */
final class KeptWarnings {
  private static final String FORMAT = "krkalc warnings 1";

  private final Outcome<ImmutableList<SourceUnit>> sources;
  private final Map<SourceFile, Integer> numbers = new HashMap<>();

  KeptWarnings(Outcome<ImmutableList<SourceUnit>> sources) {
    this.sources = sources;
  }

  /** Nothing if a warning points outside the sources. */
  Optional<String> write(List<Diagnostic> warnings) {
    sources.value().forEach(unit -> numbers.put(unit.file(), numbers.size()));
    StringBuilder text = new StringBuilder(FORMAT + "\n");
    for (Diagnostic warning : warnings) {
      // Every build repeats the search for files, and so has its warnings anyway.
      int ofSearch = sources.diagnostics().indexOf(warning);
      if (ofSearch >= 0) {
        text.append("search ").append(ofSearch).append('\n');
      } else if (isInSources(warning)) {
        write(warning, text);
      } else {
        return Optional.empty();
      }
    }
    return Optional.of(text.toString());
  }

  private boolean isInSources(Diagnostic warning) {
    List<Span> spans = new ArrayList<>(List.of(warning.span()));
    warning.notes().forEach(note -> spans.add(note.span()));
    warning.fix().ifPresent(fix -> spans.add(fix.span()));
    return spans.stream().allMatch(span -> numbers.containsKey(span.file()));
  }

  private void write(Diagnostic warning, StringBuilder text) {
    text.append(line(warning.code().name(), warning.message(), warning.span()));
    warning.notes().forEach(note -> text.append(line("note", note.message(), note.span())));
    warning.help().ifPresent(help -> text.append(line("help", help, warning.span())));
    warning.fix().ifPresent(fix -> text.append(line("fix", fix.replacement(), fix.span())));
  }

  private String line(String kind, String content, Span span) {
    String place = numbers.get(span.file()) + " " + span.start() + " " + span.end();
    return kind + " " + URLEncoder.encode(content, UTF_8) + " " + place + "\n";
  }

  /** The warnings in a text that {@link #write} gave for the same sources. */
  List<Diagnostic> read(String text) {
    List<Diagnostic> warnings = new ArrayList<>();
    for (String line : text.lines().skip(1).toList()) {
      List<String> words = Splitter.on(' ').splitToList(line);
      if (words.get(0).equals("search")) {
        warnings.add(sources.diagnostics().get(Integer.parseInt(words.get(1))));
      } else {
        read(words.get(0), URLDecoder.decode(words.get(1), UTF_8), spanOf(words), warnings);
      }
    }
    return warnings;
  }

  private static void read(String kind, String content, Span span, List<Diagnostic> warnings) {
    int last = warnings.size() - 1;
    switch (kind) {
      case "note" -> warnings.set(last, warnings.get(last).withNote(span, content));
      case "help" -> warnings.set(last, warnings.get(last).withHelp(content));
      case "fix" -> {
        Diagnostic warning = warnings.get(last);
        warnings.set(last, warning.withFix(warning.help().orElse(""), span, content));
      }
      default -> warnings.add(Diagnostic.of(Code.valueOf(kind), span, content));
    }
  }

  private Span spanOf(List<String> words) {
    SourceFile file = sources.value().get(Integer.parseInt(words.get(2))).file();
    return new Span(file, Integer.parseInt(words.get(3)), Integer.parseInt(words.get(4)));
  }
}
