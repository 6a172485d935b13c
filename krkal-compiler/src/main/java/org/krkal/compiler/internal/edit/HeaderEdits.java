package org.krkal.compiler.internal.edit;

import static java.util.stream.Collectors.joining;

import java.util.List;
import org.krkal.filesystem.SourceFile;
import org.krkal.filesystem.TextEdit;
import org.krkal.lexer.diag.Span;
import org.krkal.lexer.internal.tree.HeaderSyntax;
import org.krkal.lexer.token.Version;

/** Adds lines to the sections of a header, in the file's own line ends. */
public final class HeaderEdits {
  private static final String INDENT = "  ";

  private final SourceFile file;
  private final HeaderSyntax header;
  private final String lineEnd;

  /** Edits for a file whose header has no errors. */
  public HeaderEdits(SourceFile file, HeaderSyntax header) {
    this.file = file;
    this.header = header;
    this.lineEnd = file.text().contains("\r\n") ? "\r\n" : file.text().contains("\r") ? "\r" : "\n";
  }

  /** Makes the file include {@code fileName}, in place of any other file of that component. */
  public TextEdit include(String fileName, Version component) {
    String line =
        "include \""
            + fileName.replace("\\", "\\\\").replace("\"", "\\\"")
            + "\" "
            + component
            + ";";
    return header.includes().stream()
        .filter(include -> include.component().equals(component))
        .findFirst()
        .map(include -> new TextEdit(include.span().start(), include.span().end(), line))
        .orElseGet(() -> append("#head", List.of(line)));
  }

  /** Adds {@code lines} at the end of a section, which is made if it is missing. */
  TextEdit append(String keyword, List<String> lines) {
    String text = lines.stream().map(line -> INDENT + line + lineEnd).collect(joining());
    Span section = header.sections().get(keyword);
    if (section == null) {
      int end = header.sections().values().stream().mapToInt(Span::end).max().orElse(0);
      return TextEdit.insert(
          afterTrailingComment(end), lineEnd + keyword + " {" + lineEnd + text + "}");
    }
    int brace = section.end() - 1;
    int lineStart = file.startOfLine(file.lineOf(brace));
    return file.text().substring(lineStart, brace).isBlank()
        ? TextEdit.insert(lineStart, text)
        : TextEdit.insert(brace, lineEnd + text);
  }

  /** A comment stays on the line of the brace that it follows. */
  private int afterTrailingComment(int offset) {
    String rest = file.line(file.lineOf(offset)).substring(file.columnOf(offset) - 1);
    return rest.strip().startsWith("//") ? offset + rest.length() : offset;
  }
}
