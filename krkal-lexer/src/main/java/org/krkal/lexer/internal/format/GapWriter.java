package org.krkal.lexer.internal.format;

import com.google.common.collect.ImmutableList;
import java.util.BitSet;
import java.util.List;
import java.util.regex.Matcher;
import java.util.stream.IntStream;
import org.krkal.filesystem.TextEdit;
import org.krkal.lexer.internal.grammar.KrkalLexer;

/** Turns the chosen line breaks into edits of the white space around tokens and comments. */
final class GapWriter {
  private final String text;
  private final List<Gap> gaps;
  private final int[] indents;
  private final BitSet needsEmptyLine = new BitSet();
  private final ImmutableList.Builder<TextEdit> edits = ImmutableList.builder();

  /** A new line ends as the one before it does. */
  private String lineEnd;

  GapWriter(String text, Layout layout, int[] indents) {
    this.text = text;
    this.gaps = layout.gaps();
    this.indents = indents;
    Matcher firstLineEnd = Blank.LINE_END.matcher(text);
    lineEnd = firstLineEnd.find() ? firstLineEnd.group() : "\n";
    layout.paragraphs().stream().filter(this::spansLines).forEach(this::setApart);
  }

  private boolean spansLines(Layout.Paragraph paragraph) {
    return IntStream.rangeClosed(paragraph.open() + 1, paragraph.close())
            .anyMatch(index -> indents[index] != LineBreaker.UNBROKEN)
        || LineBreaker.spansLines(gaps.get(paragraph.open()).token.getText());
  }

  private void setApart(Layout.Paragraph paragraph) {
    int next = paragraph.close() + 1;
    while (gaps.get(next).token.getType() == KrkalLexer.SEMICOLON) {
      next++;
    }
    needsEmptyLine.set(paragraph.first());
    needsEmptyLine.set(next);
  }

  ImmutableList<TextEdit> edits() {
    for (int index = 0; index < gaps.size(); index++) {
      Gap gap = gaps.get(index);
      boolean lacksEmptyLine = needsEmptyLine.get(index) && !hasEmptyLine(gap);
      boolean isFirstBreak = true;
      int lastBreak = gap.lastBreak();
      for (int i = 0; i < gap.blanks.size(); i++) {
        Blank blank = gap.blanks.get(i);
        boolean isLast = i == gap.blanks.size() - 1;
        boolean breaks = blank.endsLine() || i == lastBreak;
        if (index == 0 && i == 0) {
          replace(blank, "");
          isFirstBreak = false;
        } else if (isLast && gap.token.getType() == KrkalLexer.EOF) {
          replace(blank, lineEnds(blank, 1));
        } else if (breaks && indents[index] != LineBreaker.UNBROKEN) {
          boolean isAtBrace = (gap.opens && isFirstBreak) || (gap.closes && isLast);
          boolean wantsEmptyLine =
              blank.hasEmptyLine() || (lacksEmptyLine && isFirstBreak && !gap.closes);
          boolean hasEmptyLine = gap.keepsEmptyLine && wantsEmptyLine && !isAtBrace;
          int indent = indents[index] + (gap.closes && i < lastBreak ? Gap.STEP : 0);
          replace(blank, lineEnds(blank, hasEmptyLine ? 2 : 1) + " ".repeat(indent));
          isFirstBreak = false;
        } else {
          replace(blank, gap.spaceAt(i));
        }
      }
    }
    return edits.build();
  }

  /** Those at the end of the file do not count, since they go. */
  private static boolean hasEmptyLine(Gap gap) {
    int kept = gap.blanks.size() - (gap.token.getType() == KrkalLexer.EOF ? 1 : 0);
    return gap.blanks.stream().limit(kept).anyMatch(Blank::hasEmptyLine);
  }

  private String lineEnds(Blank blank, int count) {
    StringBuilder ends = new StringBuilder();
    for (int i = 0; i < count; i++) {
      String own = i < blank.lineEnds().size() ? blank.lineEnds().get(i) : lineEnd;
      ends.append(own);
      lineEnd = own;
    }
    // A line that ends in CR and an empty one that ends in LF would read as one.
    return count == 2 && ends.toString().equals("\r\n") ? lineEnd.repeat(count) : ends.toString();
  }

  private void replace(Blank blank, String space) {
    if (blank.end() - blank.start() != space.length() || !text.startsWith(space, blank.start())) {
      edits.add(new TextEdit(blank.start(), blank.end(), space));
    }
  }
}
