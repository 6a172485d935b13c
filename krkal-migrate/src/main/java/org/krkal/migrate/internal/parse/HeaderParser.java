package org.krkal.migrate.internal.parse;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.Ascii;
import com.google.common.base.CharMatcher;
import com.google.common.collect.ImmutableList;
import com.google.common.hash.Hashing;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.krkal.compiler.model.SourceUnit;
import org.krkal.filesystem.SourceFile;
import org.krkal.lexer.diag.Code;
import org.krkal.lexer.diag.Diagnostic;
import org.krkal.lexer.diag.DiagnosticLog;
import org.krkal.lexer.diag.Span;
import org.krkal.lexer.token.Version;
import org.krkal.migrate.internal.tree.Header;

/** Reads a header. It is a list of lines, and has no tokens: a value is any run of characters. */
final class HeaderParser {
  private static final Pattern ITEM =
      Pattern.compile(
          "#[ \\t]*(?:end)?head|(?<comment>//.*|/\\*(?s:.*?)\\*/)"
              + "|(?<key>[^\\s\\h]+)\\h*(?<value>(?:(?!\\h//|/\\*|#\\h*endhead).)*)");
  private static final CharMatcher PADDING = CharMatcher.whitespace().or(CharMatcher.anyOf("\";"));

  private final SourceFile file;
  private final DiagnosticLog log;
  private final ImmutableList.Builder<String> remarks = ImmutableList.builder();
  private final ImmutableList.Builder<Span> includes = ImmutableList.builder();
  private Version version;

  private HeaderParser(SourceFile file, DiagnosticLog log) {
    this.file = file;
    this.log = log;
    this.version = SourceUnit.versionOf(file.name()).orElseGet(() -> versionFromName(file));
  }

  /** The header in {@code span}, which is empty if the file has none. */
  static Header parse(Span span, DiagnosticLog log) {
    HeaderParser parser = new HeaderParser(span.file(), log);
    Matcher item = ITEM.matcher(span.file().text()).region(span.start(), span.end());
    while (item.find()) {
      parser.read(item);
    }
    return new Header(parser.version, parser.remarks.build(), parser.includes.build(), span);
  }

  private static Version versionFromName(SourceFile file) {
    return new Version(Hashing.sha256().hashString(file.name(), UTF_8).asLong());
  }

  private void read(Matcher item) {
    if (item.group("comment") != null) {
      item.group("comment").replaceAll("^//|^/\\*|\\*/$", "").strip().lines().forEach(remarks::add);
    }
    if (item.group("key") == null) {
      return;
    }
    String text = PADDING.trimFrom(item.group("value"));
    int start = item.start("value") + item.group("value").indexOf(text);
    Span value = new Span(file, start, start + text.length());
    switch (Ascii.toLowerCase(item.group("key"))) {
      case "version" -> readVersion(text);
      case "include" -> includes.add(value);
      case "game", "author", "autor" -> remarks.add(item.group("key") + ": " + text);
      default ->
          log.report(
              Diagnostic.of(
                      Code.SYNTAX,
                      new Span(file, item.start("key"), item.end("key")),
                      "a header has no line `" + item.group("key") + "`")
                  .withHelp("its lines are `game`, `author`, `version` and `include`"));
    }
  }

  /** Where the value is no version, such as {@code ?}, that of the file's name stays. */
  private void readVersion(String value) {
    if (value.matches(Version.PATTERN)) {
      version = Version.parse(value);
    } else {
      remarks.add("version: " + value);
    }
  }
}
