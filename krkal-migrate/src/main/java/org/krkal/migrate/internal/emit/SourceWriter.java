package org.krkal.migrate.internal.emit;

import com.google.common.base.CharMatcher;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.Lists;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Predicate;
import org.krkal.filesystem.SourceFile;
import org.krkal.lexer.diag.Span;
import org.krkal.migrate.internal.tree.Comment;

/**
 * Collects the lines of one file. It follows the 2.0 source as that is translated, and carries its
 * comments and blank lines over.
 */
final class SourceWriter {
  private final SourceFile source;
  private final Deque<Comment> comments;
  private final List<OutputLine> lines = new ArrayList<>();

  /** The index of the first line of each open block. */
  private final Deque<Integer> openers = new ArrayDeque<>();

  private Span origin;
  private int depth;

  SourceWriter(SourceFile source, List<Comment> comments) {
    this.source = source;
    this.comments = new ArrayDeque<>(comments);
    this.origin = Span.startOf(source);
  }

  /** Goes on to the 2.0 code that the next lines stand for. */
  void moveTo(Span span) {
    writeComments(comment -> comment.span().start() < span.start());
    if (span.start() != origin.start() && followsBlankLine(span)) {
      blankLine();
    }
    origin = span;
  }

  /** As {@link #moveTo}, for code in the middle of a line, which no comment can precede. */
  void continueAt(Span span) {
    origin = span;
  }

  void commentsWithin(Span span) {
    writeComments(comment -> comment.span().start() < span.end());
  }

  /** Writes the comments up to the end of the line on which {@code span} ends. */
  void commentsAfter(Span span) {
    writeComments(comment -> comment.span().line() <= source.lineOf(span.end()));
  }

  void dropCommentsWithin(Span span) {
    comments.removeIf(comment -> comment.span().start() < span.end());
  }

  private void writeComments(Predicate<Comment> isDue) {
    while (!comments.isEmpty() && isDue.test(comments.element())) {
      write(comments.remove());
    }
  }

  private void write(Comment comment) {
    Span span = comment.span();
    boolean followsCode =
        !source.text().substring(source.startOfLine(span.line()), span.start()).isBlank();
    if (followsCode
        && !comment.text().contains("\n")
        && !lines.isEmpty()
        && lastLine().takesComment()) {
      lines.add(lines.remove(lines.size() - 1).withComment(comment.text()));
      return;
    }
    if (followsBlankLine(span)) {
      blankLine();
    }
    lines.add(new OutputLine(depth, "", comment.text(), origin));
  }

  private OutputLine lastLine() {
    return lines.get(lines.size() - 1);
  }

  private boolean followsBlankLine(Span span) {
    int line = span.line();
    boolean startsLine = source.text().substring(source.startOfLine(line), span.start()).isBlank();
    return startsLine && line > 1 && source.line(line - 1).isBlank();
  }

  /** Adds one line of code, or a comment of the translation's own. */
  void line(String text) {
    lines.add(
        text.startsWith("//")
            ? new OutputLine(depth, "", text, origin)
            : new OutputLine(depth, text, "", origin));
  }

  /** Adds a blank line, except after another or at the start of a block. */
  void blankLine() {
    boolean startsBlock = !openers.isEmpty() && openers.element() == lines.size() - 1;
    if (!lines.isEmpty() && !lastLine().isBlank() && !startsBlock) {
      lines.add(new OutputLine(0, "", "", origin));
    }
  }

  /** Starts something that has no source, with a comment that explains it. */
  void paragraph(String explanation) {
    blankLine();
    line("// " + explanation);
  }

  /** Where the next line will be, for {@link #insert}. */
  int position() {
    return lines.size();
  }

  void insert(int position, List<String> code) {
    lines.addAll(position, Lists.transform(code, text -> new OutputLine(depth, text, "", origin)));
  }

  void indented(Runnable action) {
    depth++;
    action.run();
    depth--;
  }

  void open(String head) {
    openers.push(lines.size());
    line((head + " {").strip());
    depth++;
  }

  /** Ends a block and starts another on the same line. */
  void reopen(String head) {
    end();
    open("} " + head);
  }

  void close() {
    close("");
  }

  void close(String tail) {
    end();
    line("}" + tail);
  }

  /** Ends a block, which is left out if it is empty and has no more in its head than this. */
  void closeOrDrop(String head) {
    if (openers.element() == lines.size() - 1 && lastLine().equalsCode(head + " {")) {
      end().clear();
    } else {
      close();
    }
  }

  /** Ends the body of a statement. One simple, short line joins its head and loses its braces. */
  void closeOrJoin() {
    List<OutputLine> block = lines.subList(openers.element(), lines.size());
    if (block.size() == 2 && block.get(0).comment().isEmpty() && block.get(1).isSimpleStatement()) {
      OutputLine head = block.get(0);
      OutputLine joined =
          head.withCode(CharMatcher.is('{').trimTrailingFrom(head.code()) + block.get(1).code());
      if (joined.fits()) {
        end().clear();
        lines.add(joined);
        return;
      }
    }
    close();
  }

  /** Leaves the innermost block, and gives a view of its lines. */
  @CanIgnoreReturnValue
  private List<OutputLine> end() {
    depth--;
    if (lastLine().isBlank()) {
      lines.remove(lines.size() - 1);
    }
    return lines.subList(openers.pop(), lines.size());
  }

  OutputFile finish(String fileName) {
    writeComments(comment -> true);
    StringBuilder text = new StringBuilder();
    ImmutableList.Builder<Span> origins = ImmutableList.builder();
    for (OutputLine line : lines) {
      for (String row : line.rows()) {
        text.append(row).append('\n');
        origins.add(line.origin());
      }
    }
    return new OutputFile(fileName, text.toString().stripTrailing() + "\n", origins.build());
  }
}
