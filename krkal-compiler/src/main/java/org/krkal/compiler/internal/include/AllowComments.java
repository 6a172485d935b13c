package org.krkal.compiler.internal.include;

import static com.google.common.collect.ImmutableMap.toImmutableMap;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.ImmutableSetMultimap;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.krkal.compiler.internal.spelling.Spelling;
import org.krkal.filesystem.SourceFile;
import org.krkal.lexer.diag.Code;
import org.krkal.lexer.diag.Diagnostic;
import org.krkal.lexer.diag.Severity;
import org.krkal.lexer.diag.Span;
import org.krkal.lexer.internal.parse.Lexeme;
import org.krkal.lexer.internal.tree.HeaderSyntax;

/**
 * What the comments {@code // krkalc: allow CODE, CODE} of one file say.
 *
 * @param inHeader the warnings that are allowed in the file and in all that it includes
 * @param byLine the warnings that are allowed on each line
 * @param mistakes the words that are not the code of a warning
 */
public record AllowComments(
    ImmutableSet<Code> inHeader,
    ImmutableSetMultimap<Integer, Code> byLine,
    ImmutableList<Diagnostic> mistakes) {
  private static final String MARK = "krkalc:";
  private static final Pattern COMMENT =
      Pattern.compile(
          "/[/*][ \\t]*" + MARK + "[ \\t]*allow[ \\t]+([\\w-]++(?:[ \\t]*,[ \\t]*[\\w-]+)*+)");
  private static final Pattern WORD = Pattern.compile("[\\w-]+");
  private static final ImmutableMap<String, Code> WARNINGS =
      Stream.of(Code.values())
          .filter(code -> code.severity() == Severity.WARNING)
          .collect(toImmutableMap(Code::id, code -> code));
  private static final AllowComments NONE =
      new AllowComments(ImmutableSet.of(), ImmutableSetMultimap.of(), ImmutableList.of());

  static AllowComments of(SourceFile file, HeaderSyntax header) {
    if (!file.text().contains(MARK)) {
      return NONE;
    }
    Span head = header.sections().getOrDefault("#head", Span.startOf(file));
    ImmutableSet.Builder<Code> inHeader = ImmutableSet.builder();
    ImmutableSetMultimap.Builder<Integer, Code> byLine = ImmutableSetMultimap.builder();
    ImmutableList.Builder<Diagnostic> mistakes = ImmutableList.builder();
    for (MatchResult comment : COMMENT.matcher(file.text()).results().toList()) {
      int line = file.lineOf(comment.start());
      if (tokensOn(file, line).stream().anyMatch(token -> holds(token.span(), comment.start()))) {
        continue;
      }
      Matcher word = WORD.matcher(file.text()).region(comment.start(1), comment.end(1));
      while (word.find()) {
        Code code = WARNINGS.get(word.group());
        if (code == null) {
          mistakes.add(notAWarning(new Span(file, word.start(), word.end())));
        } else if (comment.start() < head.end()) {
          inHeader.add(code);
        } else {
          byLine.put(firstLineWithCode(file, line), code);
        }
      }
    }
    return new AllowComments(inHeader.build(), byLine.build(), mistakes.build());
  }

  private static boolean holds(Span span, int offset) {
    return span.start() <= offset && offset < span.end();
  }

  private static int firstLineWithCode(SourceFile file, int from) {
    int last = file.lineOf(file.text().length());
    int line = from;
    while (line < last && tokensOn(file, line).isEmpty()) {
      line++;
    }
    return line;
  }

  private static List<Lexeme> tokensOn(SourceFile file, int line) {
    int start = file.startOfLine(line);
    return Lexeme.of(new Span(file, start, start + file.line(line).length()));
  }

  private static Diagnostic notAWarning(Span word) {
    Diagnostic report =
        Diagnostic.of(
            Code.UNKNOWN_WARNING, word, "there is no warning `" + word.text() + "` to allow");
    return Spelling.nearest(word.text(), WARNINGS.keySet().stream())
        .map(meant -> report.withFix("did you mean `" + meant + "`?", word, meant))
        .orElseGet(
            () ->
                report.withHelp(
                    "a warning shows its code in brackets; an error cannot be allowed"));
  }
}
