package org.krkal.cpp.internal.text;

import static com.google.common.base.Preconditions.checkState;
import static com.google.common.collect.ImmutableList.toImmutableList;
import static org.krkal.cpp.internal.text.CppFormat.cpp;

import com.google.common.collect.ImmutableList;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import com.google.errorprone.annotations.CompileTimeConstant;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.krkal.filesystem.SourceFile;
import org.krkal.lexer.diag.Span;

/**
 * Writes indented C++ in lines of at most {@link #WIDTH} columns, with a {@code #line} wherever it
 * would drift from its source.
 */
public final class CodeWriter {
  /** Only a directive, a user's own C++ or a very long identifier makes a line longer. */
  public static final int WIDTH = 120;

  private static final String CONTINUATION_INDENT = "    ";
  private static final int DEEPEST_INDENT = 20;
  private static final ImmutableList<String> INDENTS =
      IntStream.rangeClosed(0, DEEPEST_INDENT).mapToObj("  "::repeat).collect(toImmutableList());

  private final StringBuilder text = new StringBuilder();
  private int depth;
  private @Nullable SourceFile file;
  private int nextLine;

  /** In a {@link #continuation}, the source line that its text is counted from. */
  private int firstLine;

  /** The latest line that opened a block, until two more have been written. */
  private @Nullable Opening opening;

  /**
   * A line that ends with a brace.
   *
   * @param end where it ends in the text
   * @param inside the line after it, if that comes from the same line of source
   */
  private record Opening(int end, int length, int sourceLine, @Nullable String inside) {}

  /** Attributes the next line to where {@code span} starts. */
  public void at(Span span) {
    if (!span.file().equals(file)) {
      file = span.file();
      opening = null;
      text.append(cpp("#line $L $S\n", span.line(), file.toString()));
      nextLine = span.line();
    }
    atLine(span.line());
  }

  private void atLine(int line) {
    if (file != null && line != nextLine) {
      text.append("#line ").append(line).append('\n');
    }
    nextLine = line;
  }

  /**
   * Writes the line, or the lines of a text block, that {@link CppFormat} makes. Braces at the ends
   * of lines decide the indentation, and a label stands out from it.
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
      checkState(depth > 0, "no block is open for %s", line);
      depth--;
    }
    if (line.equals("}") && closeOnOneLine()) {
      return;
    }
    if (line.isEmpty() || line.startsWith("#")) {
      put("", line);
    } else if (line.endsWith(":")) {
      put(INDENTS.get(Math.min(depth - 1, DEEPEST_INDENT)), line);
    } else if (indent().length() + line.length() <= WIDTH) {
      put(indent(), line);
    } else {
      wrap(line);
    }
    if (line.endsWith("{")) {
      depth++;
    }
  }

  /** Every part is attributed to the one source line, so that a debugger stays on it. */
  private void wrap(String line) {
    int sourceLine = nextLine;
    LineWrapper parts = new LineWrapper(line);
    String continued = indent() + CONTINUATION_INDENT;
    String indent = indent();
    while (parts.hasNext()) {
      atLine(sourceLine);
      put(indent, parts.next(WIDTH - indent.length()));
      indent = parts.atStatement() ? indent() : continued;
    }
  }

  private String indent() {
    return INDENTS.get(Math.min(depth, DEEPEST_INDENT));
  }

  /** A block of one statement stays on one line, if its source does. That spares a #line. */
  private boolean closeOnOneLine() {
    if (opening == null || opening.inside() == null) {
      return false;
    }
    String rest = " " + opening.inside() + " }";
    if (opening.length() + rest.length() > WIDTH) {
      return false;
    }
    text.setLength(opening.end());
    text.append(rest).append('\n');
    nextLine = opening.sourceLine() + 1;
    opening = null;
    return true;
  }

  private void put(String indent, String line) {
    text.append(indent).append(line);
    if (line.endsWith("{") && file != null) {
      opening = new Opening(text.length(), indent.length() + line.length(), nextLine, null);
    } else if (opening != null
        && opening.inside() == null
        && opening.sourceLine() == nextLine
        && line.endsWith(";")) {
      opening = new Opening(opening.end(), opening.length(), nextLine, line);
    } else {
      opening = null;
    }
    text.append('\n');
    nextLine++;
  }

  /** Writes any text as a comment. */
  public void comment(String words) {
    String rest = CppLiterals.commentText(words);
    String start = indent() + "// ";
    int room = WIDTH - start.length();
    while (rest.length() > room && rest.lastIndexOf(' ', room) > 0) {
      int space = rest.lastIndexOf(' ', room);
      put(start, rest.substring(0, space));
      rest = rest.substring(space + 1);
    }
    put(start, rest);
  }

  /** Sets what follows apart from what has been written, if anything has. */
  @CanIgnoreReturnValue
  public CodeWriter separate() {
    if (!text.isEmpty()) {
      put("", "");
    }
    return this;
  }

  /** Writes whole lines as they are. */
  public void verbatim(String lines) {
    text.append(lines);
    file = null;
    opening = null;
  }

  /** A writer for lines that will follow those written so far, at the same depth. */
  public CodeWriter continuation() {
    CodeWriter next = new CodeWriter();
    next.depth = depth;
    next.file = file;
    next.nextLine = nextLine;
    next.firstLine = nextLine;
    return next;
  }

  /** Changes the text so far, in a way that keeps its lines. */
  public void rewrite(UnaryOperator<String> change) {
    text.replace(0, text.length(), change.apply(text.toString()));
    opening = null;
  }

  /** Adds what a {@link #continuation} has written. */
  public void append(CodeWriter continuation) {
    if (continuation.text.isEmpty()) {
      return;
    }
    if (continuation.text.charAt(0) != '#') {
      atLine(continuation.firstLine);
    }
    text.append(continuation.text);
    opening = null;
    file = continuation.file;
    nextLine = continuation.nextLine;
  }

  @Override
  public String toString() {
    return text.toString();
  }
}
