package org.krkal.lexer.internal.format;

import com.google.common.collect.ImmutableList;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.antlr.v4.runtime.ParserRuleContext;
import org.krkal.filesystem.SourceFile;
import org.krkal.filesystem.TextEdit;
import org.krkal.lexer.internal.parse.WholeFile;

/** The formatter's steps, from a parse tree to edits. */
public final class Formatting {
  /** The number of characters that a line should not exceed. */
  public static final int WIDTH = 100;

  private Formatting() {}

  /** The edits that format {@code file}, of which {@code whole} is the parse. */
  public static ImmutableList<TextEdit> edits(SourceFile file, WholeFile whole) {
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
}
