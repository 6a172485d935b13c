package org.krkal.lexer.internal.format;

import java.util.List;
import org.krkal.lexer.internal.grammar.KrkalLexer;

/** Chooses the gaps at which lines end, in one pass from the start of the file. */
final class LineBreaker {
  /** In the result, for a gap at which no line ends. */
  static final int UNBROKEN = -1;

  /** The C++ of an extern body is not ours to wrap, so it counts as this much. */
  private static final String EXTERN_BODY = "{}";

  private final List<Gap> gaps;

  /** Where each token would start and end if the whole file were one line. */
  private final long[] flatStart;

  private final long[] flatEnd;

  /** How many line ends that cannot be avoided come before each token's end. */
  private final int[] forcedBreaks;

  /** For each token, the last one that must share a line with it. */
  private final int[] reach;

  private final long[] column;
  private final int[] lineNumber;
  private final int[] lineIndent;

  private LineBreaker(List<Gap> gaps) {
    this.gaps = gaps;
    flatStart = new long[gaps.size()];
    flatEnd = new long[gaps.size()];
    forcedBreaks = new int[gaps.size()];
    reach = new int[gaps.size()];
    column = new long[gaps.size()];
    lineNumber = new int[gaps.size()];
    lineIndent = new int[gaps.size()];
  }

  /** For each gap, the indentation of the line that starts there, or {@link #UNBROKEN}. */
  static int[] breakLines(Layout layout) {
    LineBreaker breaker = new LineBreaker(layout.gaps());
    breaker.measure();
    return breaker.choose();
  }

  private void measure() {
    long position = 0;
    int forced = 0;
    for (int i = 0; i < gaps.size(); i++) {
      Gap gap = gaps.get(i);
      String before = gap.textFrom(0);
      String text = textOf(gap);
      flatStart[i] = position + widthOfFirstLine(before);
      flatEnd[i] = flatStart[i] + widthOfFirstLine(text);
      position = flatEnd[i];
      forced += gap.mustBreak() || spansLines(before) ? 1 : 0;
      forcedBreaks[i] = forced;
      forced += spansLines(text) ? 1 : 0;
    }
    for (int i = gaps.size() - 1; i >= 0; i--) {
      boolean canEndLine =
          i + 1 == gaps.size()
              || gaps.get(i + 1).lineBreak != Gap.Break.NEVER
              || forcedBreaks[i + 1] > forcedBreaks[i];
      reach[i] = canEndLine ? i : reach[i + 1];
    }
  }

  private int[] choose() {
    int[] indents = new int[gaps.size()];
    long position = 0;
    for (int i = 0; i < gaps.size(); i++) {
      Gap gap = gaps.get(i);
      int indent = lineIndent[gap.anchor] + gap.indent;
      if (i == 0 || breaksAt(i, position, indent)) {
        indents[i] = indent;
        lineIndent[i] = indent;
        lineNumber[i] = i;
        column[i] = advance(indent, gap.textFrom(gap.lastBreak()).stripLeading());
      } else {
        indents[i] = UNBROKEN;
        lineIndent[i] = lineIndent[i - 1];
        lineNumber[i] = lineNumber[i - 1];
        column[i] = advance(position, gap.textFrom(0));
      }
      position = advance(column[i], textOf(gap));
    }
    return indents;
  }

  private boolean breaksAt(int index, long position, int indent) {
    Gap gap = gaps.get(index);
    if (gap.mustBreak()) {
      return true;
    }
    return switch (gap.lineBreak) {
      case NEVER, ALWAYS -> false;
      case UNLESS_FITS ->
          lineNumber[gap.first] != lineNumber[index - 1]
              || !fits(gap.first, gap.last, column[gap.first]);
      case IF_THAT_HELPS -> {
        long here = advance(position, gap.textFrom(0));
        long below = advance(indent, gap.textFrom(0).stripLeading());
        yield (!fits(index, gap.last, here) && fits(index, gap.last, below))
            || (!fits(index, index, here) && fits(index, index, below));
      }
    };
  }

  private boolean fits(int first, int last, long start) {
    return forcedBreaks[first] == forcedBreaks[last]
        && start + flatEnd[reach[last]] - flatStart[first] <= Formatting.WIDTH;
  }

  private static String textOf(Gap gap) {
    return switch (gap.token.getType()) {
      case KrkalLexer.EOF -> "";
      case KrkalLexer.SKIPPED_BODY -> EXTERN_BODY;
      default -> gap.token.getText();
    };
  }

  /** The column after {@code text}. */
  private static long advance(long start, String text) {
    int lastLine = Math.max(text.lastIndexOf('\n'), text.lastIndexOf('\r')) + 1;
    return (lastLine == 0 ? start : 0) + text.codePointCount(lastLine, text.length());
  }

  private static long widthOfFirstLine(String text) {
    return advance(0, spansLines(text) ? text.lines().findFirst().orElseThrow() : text);
  }

  static boolean spansLines(String text) {
    return text.indexOf('\n') >= 0 || text.indexOf('\r') >= 0;
  }
}
