package org.krkal.lexer.format;

import com.google.common.collect.ImmutableList;
import java.util.List;
import org.krkal.filesystem.SourceFile;
import org.krkal.filesystem.TextEdit;
import org.krkal.lexer.diag.Outcome;
import org.krkal.lexer.internal.format.Formatting;
import org.krkal.lexer.internal.parse.WholeFile;

/**
 * Lays out Krkal C in its one style. It changes only white space outside comments and tokens. Like
 * any parse, it needs a large stack for a statement of many thousand operators.
 */
public final class SourceFormatter {
  /** The number of characters that a line should not exceed. */
  public static final int WIDTH = Formatting.WIDTH;

  private SourceFormatter() {}

  /** The edits that format {@code file}, in order; none, and the errors, if it does not parse. */
  public static Outcome<ImmutableList<TextEdit>> edits(SourceFile file) {
    return WholeFile.parse(file)
        .map(
            parsed ->
                parsed.map(whole -> Formatting.edits(file, whole)).orElse(ImmutableList.of()));
  }

  /** The formatted text; the text as it is, and the errors, if it does not parse. */
  public static Outcome<String> format(SourceFile file) {
    return edits(file).map(edits -> apply(edits, file.text()));
  }

  private static String apply(List<TextEdit> edits, String text) {
    StringBuilder result = new StringBuilder();
    int copied = 0;
    for (TextEdit edit : edits) {
      result.append(text, copied, edit.start()).append(edit.replacement());
      copied = edit.end();
    }
    return result.append(text, copied, text.length()).toString();
  }
}
