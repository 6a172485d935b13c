package org.krkal.lexer.internal.format;

import com.google.common.collect.ImmutableList;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import org.antlr.v4.runtime.Token;

/** What stands before one token in the source, and what the style says that it may become. */
final class Gap {
  /** When a line ends here. */
  enum Break {
    NEVER,
    ALWAYS,
    /** Unless the tokens from {@link #first} to {@link #last} fit on one line. */
    UNLESS_FITS,
    /** Only if that makes the tokens up to {@link #last} fit, or those up to the next break. */
    IF_THAT_HELPS
  }

  /** How far the items of a block or list are indented. */
  static final int STEP = 2;

  /** How far the rest of a line that is too long is indented. */
  static final int CONTINUATION = 4;

  final Token token;
  final ImmutableList<Blank> blanks;

  boolean hasSpace = true;
  Break lineBreak = Break.NEVER;
  int first;
  int last;

  /** A line that starts here is indented by {@link #indent} more than the line of this token. */
  int anchor;

  int indent;

  /** Whether an empty line of the source stays. */
  boolean keepsEmptyLine;

  /** Whether the token closes a block or list, to whose inside the comments before it belong. */
  boolean closes;

  /** Whether the token is the first in a block or list. */
  boolean opens;

  Gap(Token token, ImmutableList<Blank> blanks) {
    this.token = token;
    this.blanks = blanks;
  }

  @CanIgnoreReturnValue
  Gap tight() {
    hasSpace = false;
    return this;
  }

  @CanIgnoreReturnValue
  Gap indent(Token from, int columns) {
    anchor = from.getTokenIndex();
    indent = columns;
    return this;
  }

  @CanIgnoreReturnValue
  Gap breakAlways() {
    lineBreak = Break.ALWAYS;
    return this;
  }

  @CanIgnoreReturnValue
  Gap breakUnlessFits(Token from, Token to) {
    lineBreak = Break.UNLESS_FITS;
    first = from.getTokenIndex();
    last = to.getTokenIndex();
    return this;
  }

  @CanIgnoreReturnValue
  Gap breakIfThatHelps(Token to) {
    lineBreak = Break.IF_THAT_HELPS;
    last = to.getTokenIndex();
    return this;
  }

  boolean hasComments() {
    return blanks.size() > 1;
  }

  boolean endsLineInSource() {
    return blanks.stream().anyMatch(Blank::endsLine);
  }

  /** The line ends around a comment all stay. */
  boolean mustBreak() {
    return lineBreak == Break.ALWAYS || (hasComments() && endsLineInSource());
  }

  /** The white space in place of one of the blanks, where no line ends. */
  String spaceAt(int index) {
    String comment = blanks.get(index).comment();
    if (comment.startsWith("//")) {
      return "  ";
    }
    if (hasSpace || !hasComments()) {
      return hasSpace ? " " : "";
    }
    // A comment keeps to the bracket or sign that takes no space, and away from the other token.
    boolean isAtSign = Spacing.followsTightly(token) ? comment.isEmpty() : index == 0;
    return isAtSign ? "" : " ";
  }

  /** The text from the start of a blank to the token, if no line ends there. */
  String textFrom(int index) {
    StringBuilder text = new StringBuilder();
    for (int i = index; i < blanks.size(); i++) {
      text.append(spaceAt(i)).append(blanks.get(i).comment());
    }
    return text.toString();
  }

  /** The last of the blanks at which a line ends, given that one does in this gap. */
  int lastBreak() {
    for (int i = blanks.size() - 1; i >= 0; i--) {
      if (blanks.get(i).endsLine()) {
        return i;
      }
    }
    return lineBreak == Break.ALWAYS || closes ? blanks.size() - 1 : 0;
  }
}
