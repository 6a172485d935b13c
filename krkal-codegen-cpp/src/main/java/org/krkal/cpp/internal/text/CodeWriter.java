package org.krkal.cpp.internal.text;

import static com.google.common.collect.ImmutableList.toImmutableList;
import static org.krkal.cpp.internal.text.CppFormat.cpp;

import com.google.common.collect.ImmutableList;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import com.google.errorprone.annotations.CompileTimeConstant;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.krkal.filesystem.SourceFile;
import org.krkal.lexer.diag.Span;

/** Writes indented C++, with a {@code #line} wherever it would drift from its source. */
public final class CodeWriter {
  private static final int DEEPEST_INDENT = 20;
  private static final ImmutableList<String> INDENTS =
      IntStream.rangeClosed(0, DEEPEST_INDENT).mapToObj("  "::repeat).collect(toImmutableList());

  private final StringBuilder text = new StringBuilder();
  private int depth;
  private @Nullable SourceFile file;
  private int nextLine;

  /** Attributes the next line to where {@code span} starts. */
  public void at(Span span) {
    if (!span.file().equals(file)) {
      file = span.file();
      text.append("#line ")
          .append(span.line())
          .append(' ')
          .append(CppLiterals.utf8(file.toString()))
          .append('\n');
    } else if (span.line() != nextLine) {
      text.append("#line ").append(span.line()).append('\n');
    }
    nextLine = span.line();
  }

  /**
   * Writes the line, or the lines of a text block, that {@link CppFormat} makes. Braces at the ends
   * of lines decide the indentation.
   */
  @CanIgnoreReturnValue
  public CodeWriter write(@CompileTimeConstant String format, Object... arguments) {
    String lines = cpp(format, arguments);
    int start = 0;
    while (start < lines.length()) {
      int lineBreak = lines.indexOf('\n', start);
      int end = lineBreak < 0 ? lines.length() : lineBreak;
      writeLine(lines.substring(start, end).stripLeading());
      start = end + 1;
    }
    return this;
  }

  private void writeLine(String line) {
    if (line.startsWith("}")) {
      depth--;
    }
    line(line);
    if (line.endsWith("{")) {
      depth++;
    }
  }

  /** Writes an empty line. */
  @CanIgnoreReturnValue
  public CodeWriter blankLine() {
    writeLine("");
    return this;
  }

  /** Writes one line, made of {@code parts}. */
  public void line(String... parts) {
    if (!parts[0].isEmpty()) {
      text.append(INDENTS.get(Math.min(depth, INDENTS.size() - 1)));
    }
    for (String part : parts) {
      text.append(part);
    }
    text.append('\n');
    nextLine++;
  }

  /** Writes whole lines as they are. */
  public void verbatim(String lines) {
    text.append(lines);
    file = null;
  }

  /** Writes {@code head} and an opening brace, and indents what follows. */
  public void open(String head) {
    line(head.isEmpty() ? "{" : head.concat(" {"));
    depth++;
  }

  /** Ends a block with {@code tail}, which starts with its closing brace. */
  public void close(String tail) {
    depth--;
    line(tail);
  }

  /** Ends a block. */
  public void close() {
    close("}");
  }

  /** A writer for lines that will follow those written so far, at the same depth. */
  public CodeWriter continuation() {
    CodeWriter next = new CodeWriter();
    next.depth = depth;
    next.file = file;
    next.nextLine = -1;
    return next;
  }

  /** Adds what a {@link #continuation} has written. */
  public void append(CodeWriter continuation) {
    text.append(continuation.text);
    file = continuation.file;
    nextLine = continuation.nextLine;
  }

  /** The number of characters written. */
  public int length() {
    return text.length();
  }

  @Override
  public String toString() {
    return text.toString();
  }
}
