package org.krkal.tests;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.antlr.v4.runtime.Token;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.krkal.filesystem.SourceFile;
import org.krkal.filesystem.SourceReader;
import org.krkal.lexer.diag.Outcome;
import org.krkal.lexer.format.SourceFormatter;
import org.krkal.lexer.internal.parse.WholeFile;

/** The formatter's promises, over the Krkal C of the repository and re-spaced copies of it. */
class FormatPropertiesTest {
  private static final Pattern COMMENT = Pattern.compile("//[^\r\n]*+|(?s:/\\*.*?\\*/)");
  private static final Pattern SPACE_OR_COMMENT = Pattern.compile(COMMENT + "|[ \t]++");
  private static final List<String> SPACES = List.of(" ", "  ", "\t", " \t ", "\u00A0");
  private static final List<String> BREAKS = List.of("\n", "\n\n\n", " \n\t", "\r\n", "\r");
  private static final List<String> REMARKS =
      List.of(
          " /* a */ ",
          " // b\n",
          " // krkalc: allow no-main\n",
          "\n// krkalc: allow no-main\n",
          "\n// c\n",
          "\n/* d\n e */ ",
          " /* f */\n",
          "\n\n/**/ /**/");

  /** How many files are re-spaced in each way. */
  private static final int COPIES = Integer.getInteger("copies", 40);

  private static final List<SourceFile> VALID = new ArrayList<>();
  private static final List<SourceFile> INVALID = new ArrayList<>();

  private final Random random = new Random(Long.getLong("seed", 1));

  @BeforeAll
  static void readAllSources() throws IOException {
    for (String folder :
        List.of(
            "games",
            "bench",
            "tests/conformance",
            "krkal-compiler/src",
            "krkal-migrate/src",
            "krkal-codegen-cpp/src",
            "krkal-lexer/src",
            "tests/games",
            "tests/embedding",
            "tests/saves")) {
      for (Path path : Sources.below(Commands.ROOT.resolve(folder), "")) {
        if (path.toString().endsWith(".kc") || path.toString().endsWith(".kcp")) {
          SourceFile file = SourceReader.disk().read(path);
          (WholeFile.parse(file).hasErrors() ? INVALID : VALID).add(file);
        }
      }
    }
    assertThat(VALID.size()).isGreaterThan(300);
  }

  @Test
  void everySourceKeepsItsTokensAndCommentsAndIsStable() {
    VALID.forEach(FormatPropertiesTest::verify);
  }

  @Test
  void aSourceWithASyntaxErrorIsLeftAlone() {
    assertThat(INVALID).isNotEmpty();
    INVALID.forEach(file -> assertThat(SourceFormatter.edits(file).value()).isEmpty());
  }

  @Test
  void spacesWithinLinesDoNotMatter() {
    for (int i = 0; i < COPIES; i++) {
      SourceFile file = any(VALID);
      assertWithMessage("%s", file)
          .that(format(respaced(file, this::withOtherSpaces)).text())
          .isEqualTo(format(file).text());
    }
  }

  @Test
  void lineBreaksAndCommentsAnywhereKeepThePromises() {
    for (int i = 0; i < COPIES; i++) {
      int rarity = 2 << random.nextInt(6);
      verify(
          respaced(
              any(VALID),
              gap -> {
                if (random.nextInt(rarity) > 0) {
                  return gap.contains("/") ? gap : any(SPACES);
                }
                return any(random.nextBoolean() ? BREAKS : REMARKS) + gap;
              }));
    }
  }

  private static void verify(SourceFile file) {
    SourceFile formatted = format(file);
    assertWithMessage("the tokens and comments of %s", file)
        .that(pieces(formatted))
        .isEqualTo(pieces(file));
    assertWithMessage("%s, formatted twice", file)
        .that(format(formatted).text())
        .isEqualTo(formatted.text());
    if (!file.text().contains("\r")) {
      assertThat(formatted.text()).doesNotContain("\r");
    }
  }

  private static SourceFile format(SourceFile file) {
    Outcome<String> formatted = SourceFormatter.format(file);
    assertThat(formatted.diagnostics()).isEmpty();
    return new SourceFile(file.path(), formatted.value());
  }

  /** The tokens, among them each extern body as one, and the comments. */
  private static List<String> pieces(SourceFile file) {
    List<String> pieces = new ArrayList<>();
    int end = 0;
    for (Token token : tokens(file)) {
      COMMENT
          .matcher(file.text().substring(end, token.getStartIndex()))
          .results()
          .map(MatchResult::group)
          .forEach(pieces::add);
      pieces.add(token.getText());
      end = token.getStopIndex() + 1;
    }
    return pieces;
  }

  private static SourceFile respaced(SourceFile file, UnaryOperator<String> change) {
    StringBuilder text = new StringBuilder();
    int end = 0;
    for (Token token : tokens(file)) {
      text.append(change.apply(file.text().substring(end, token.getStartIndex())));
      end = token.getStopIndex() + 1;
      text.append(file.text(), token.getStartIndex(), end);
    }
    return new SourceFile(file.path(), text.toString());
  }

  private static List<Token> tokens(SourceFile file) {
    return WholeFile.parse(file).value().orElseThrow().tokens();
  }

  private String withOtherSpaces(String gap) {
    return any(SPACES)
        + SPACE_OR_COMMENT
            .matcher(gap)
            .replaceAll(
                found ->
                    found.group().isBlank()
                        ? any(SPACES)
                        : Matcher.quoteReplacement(found.group()));
  }

  private <T> T any(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
