package org.krkal.lexer.internal.format;

import static org.krkal.lexer.internal.format.Gap.CONTINUATION;
import static org.krkal.lexer.internal.format.Gap.STEP;

import java.util.List;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.tree.ParseTree;
import org.krkal.lexer.internal.grammar.KrkalLexer;
import org.krkal.lexer.internal.grammar.KrkalParser.ArrayLiteralContext;
import org.krkal.lexer.internal.grammar.KrkalParser.VariableContext;

/** The style of items between commas. */
final class ListLayout {
  private final Layout layout;

  ListLayout(Layout layout) {
    this.layout = layout;
  }

  /** As many on each line as fit. */
  void fill(Token anchor, List<? extends ParserRuleContext> items) {
    for (int i = 1; i < items.size(); i++) {
      Token end = i + 1 == items.size() ? endOfFirstLine(items.get(i)) : items.get(i).getStop();
      layout
          .before(items.get(i))
          .indent(anchor, CONTINUATION)
          .breakUnlessFits(items.get(i - 1).getStart(), end);
    }
  }

  /** Arguments or parameters. If they do not fit, they start on the next line. */
  void inParentheses(List<? extends ParserRuleContext> items) {
    Token open = layout.previous(items.get(0).getStart());
    layout
        .before(items.get(0))
        .indent(open, CONTINUATION)
        .breakUnlessFits(open, endOfFirstLine(items.get(items.size() - 1)));
    fill(open, items);
  }

  /** An array or a set of names. */
  void inBraces(ParserRuleContext list, Token anchor, List<? extends ParserRuleContext> items) {
    layout.after(list.getStart()).tight();
    layout.before(list.getStop()).tight();
    rows(list, anchor, items, /* isOneToARow= */ false);
  }

  /** The members of an enum. Those with values do not share rows. */
  void members(ParserRuleContext list, Token anchor, List<VariableContext> members) {
    layout.before(list).indent(anchor, 0);
    if (members.isEmpty()) {
      layout.before(list.getStop()).tight();
    }
    rows(list, anchor, members, members.stream().allMatch(member -> member.expression() != null));
  }

  private void rows(
      ParserRuleContext list,
      Token anchor,
      List<? extends ParserRuleContext> items,
      boolean isOneToARow) {
    Token open = list.getStart();
    Token close = list.getStop();
    boolean keepsRows = isWrittenInRows(list, items);
    for (int i = 0; i < items.size(); i++) {
      Gap gap = layout.before(items.get(i)).indent(anchor, STEP);
      gap.keepsEmptyLine = keepsRows || gap.hasComments();
      if (keepsRows && (i == 0 || gap.endsLineInSource())) {
        gap.breakAlways();
      } else if (i == 0 || (isOneToARow && !keepsRows)) {
        gap.breakUnlessFits(open, close);
      } else {
        gap.breakUnlessFits(items.get(i - 1).getStart(), items.get(i).getStop());
      }
    }
    layout.after(open).opens = true;
    Gap end = layout.before(close).indent(anchor, 0);
    end.closes = true;
    end.keepsEmptyLine = true;
    if (keepsRows) {
      end.breakAlways();
    } else if (!items.isEmpty()) {
      end.breakUnlessFits(open, close);
    }
  }

  /** Rows can carry meaning, as those of a level's map do. */
  private boolean isWrittenInRows(ParserRuleContext list, List<? extends ParserRuleContext> items) {
    Token close = list.getStop();
    return layout.previous(close).getType() == KrkalLexer.COMMA
        || (layout.after(list.getStart()).endsLineInSource()
            && items.stream().skip(1).anyMatch(item -> layout.before(item).endsLineInSource()));
  }

  /** An array at the end of {@code node} need not fit: its brace can end the line. */
  static Token endOfFirstLine(ParserRuleContext node) {
    ParseTree last = node;
    while (last.getChildCount() > 0) {
      if (last instanceof ArrayLiteralContext array) {
        return array.getStart();
      }
      last = last.getChild(last.getChildCount() - 1);
    }
    return node.getStop();
  }
}
