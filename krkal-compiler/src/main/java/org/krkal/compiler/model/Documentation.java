package org.krkal.compiler.model;

import com.google.common.base.CharMatcher;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import org.krkal.filesystem.SourceFile;
import org.krkal.lexer.diag.Span;

/** The {@code ///} comments of a program. */
public final class Documentation {
  private static final String MARK = "///";

  /** A comment above a line is about what the line starts, and not what it holds further on. */
  private static final CharMatcher STARTS_SOMETHING_INNER = CharMatcher.anyOf("{(;");

  private Documentation() {}

  /** The comment just above the declaration of the name at {@code declared}, without its marks. */
  public static Optional<String> above(Span declared) {
    SourceFile file = declared.file();
    int line = declared.line();
    Deque<String> lines = new ArrayDeque<>();
    for (int above = line - 1; above > 0 && isComment(file, above); above--) {
      String text = file.line(above).strip().substring(MARK.length());
      lines.addFirst(text.startsWith(" ") ? text.substring(1) : text);
    }
    if (lines.isEmpty()
        || STARTS_SOMETHING_INNER.matchesAnyOf(
            file.text().substring(file.startOfLine(line), declared.start()))) {
      return Optional.empty();
    }
    return Optional.of(String.join("\n", lines));
  }

  private static boolean isComment(SourceFile file, int line) {
    int start = file.startOfLine(line);
    while (file.text().startsWith(" ", start) || file.text().startsWith("\t", start)) {
      start++;
    }
    return file.text().startsWith(MARK, start) && !file.text().startsWith(MARK + "/", start);
  }
}
