package org.krkal.lexer.format;

import com.google.common.collect.ImmutableList;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.antlr.v4.runtime.ParserRuleContext;
import org.krkal.filesystem.SourceFile;
import org.krkal.filesystem.TextEdit;
import org.krkal.lexer.diag.Outcome;
import org.krkal.lexer.internal.parse.WholeFile;

/**
 * Lays out Krkal C in its one style. It changes only white space outside comments and tokens. Like
 * any parse, it needs a large stack for a statement of many thousand operators.
 */
public final class SourceFormatter {
  /** The number of characters that a line should not exceed. */
  public static final int WIDTH = 100;

  private SourceFormatter() {}

  /** The edits that format {@code file}, in order; none, and the errors, if it does not parse. */
  public static Outcome<ImmutableList<TextEdit>> edits(SourceFile file) {
    return WholeFile.parse(file)
        .map(parsed -> parsed.map(whole -> edits(file, whole)).orElse(ImmutableList.of()));
  }

  private static ImmutableList<TextEdit> edits(SourceFile file, WholeFile whole) {
    Layout layout = new Layout(file.text(), whole.tokens());
    Spacing.apply(whole.tokens(), layout);
    StatementLayout statements = new StatementLayout(layout);
    ExpressionLayout expressions = new ExpressionLayout(layout);
    // A chain of operators is a tree that is too deep to recurse into. Parents come first, so that
    // a node can refine what they have said.
    Deque<ParserRuleContext> waiting = new ArrayDeque<>(List.of(whole.tree()));
    while (!waiting.isEmpty()) {
      ParserRuleContext node = waiting.remove();
      node.accept(statements);
      node.accept(expressions);
      waiting.addAll(node.getRuleContexts(ParserRuleContext.class));
    }
    AllowedLines.keepWhole(layout.gaps());
    return new GapWriter(file.text(), layout, LineBreaker.breakLines(layout)).edits();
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
