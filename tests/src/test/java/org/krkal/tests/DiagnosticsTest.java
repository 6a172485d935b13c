package org.krkal.tests;

import static com.google.common.truth.Truth.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.krkal.lexer.diag.Code;

/**
 * Holds the full text of every diagnostic to what the manual shows, and the manual to the codes.
 */
class DiagnosticsTest {
  private static final String PAGE = "docs/diagnostics.md";

  @TempDir Path folder;

  static List<Manual.Section> examples() throws IOException {
    return Manual.sections(PAGE).stream()
        .filter(section -> !section.texts("text").isEmpty())
        .toList();
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("examples")
  void printsWhatTheManualShows(Manual.Section example) throws IOException {
    Path project = example.writeTo(folder);
    String expected = example.texts("text").get(0);
    assertThat(expected).contains("[" + example.title() + "]");
    String printed = reportsOf(project, expected, !example.texts("json").isEmpty());
    assertThat(printed.replace(folder + "/", "").strip())
        .isEqualTo(wordedByThisCompiler(expected, printed).strip());
  }

  private String reportsOf(Path project, String expected, boolean hasConfiguration) {
    if (expected.contains("runtime error")) {
      Path game = Commands.build(project, folder.resolve("out"));
      String printed = Commands.execute(folder, game, "--fast").err();
      // Only the first example shows its call stack.
      return expected.contains("\n  in ") ? printed : printed.replaceAll("(?m)^  .*\\R", "");
    }
    if (expected.contains("[no-main]")) {
      String err =
          Commands.krkalc("run", project, "--deny-warnings", "-o", folder.resolve("out")).err();
      return err.substring(0, err.indexOf("krkalc: stopping"));
    }
    if (expected.contains("extern-refused")) {
      return Commands.krkalc("check", project, "--no-extern").err();
    }
    if (expected.contains("extern-error")) {
      return Commands.krkalc(project, "-o", folder.resolve("out")).err();
    }
    return hasConfiguration
        ? Commands.krkalc("check", project, "--config", folder.resolve("engine.json")).err()
        : Commands.krkalc("check", project).err();
  }

  /** GCC repeats the directive before the text of an #error, and Clang does not. */
  private static String wordedByThisCompiler(String expected, String printed) {
    return printed.contains("says: #error")
        ? expected
        : expected.replace("says: #error ", "says: ");
  }

  @Test
  void unreadableFile() throws IOException {
    Path project =
        Sources.write(
            folder.resolve("Game.kcp"),
            "#head {\nversion 1000_0000_0000_0001;\ninclude \"A.kc\" 2000_0000_0000_0002;\n}");
    Files.write(folder.resolve("A.kc"), "#head".getBytes(StandardCharsets.UTF_16LE));
    assertThat(Commands.krkalc("check", project).err().replace(folder + "/", ""))
        .isEqualTo(
            """
            Game.kcp:3:1: error[unreadable-file]: cannot read A.kc: it is binary, or UTF-16 without a byte-order mark; save it as UTF-8
             3 | include "A.kc" 2000_0000_0000_0002;
               | ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^

            """);
  }

  @Test
  @NeedsLinux
  void outOfMemory() throws IOException {
    Path game =
        Commands.build(
            Sources.game(folder, "double[] huge; huge->SetCount(2000000000); $Say(\"too late\");"),
            folder.resolve("out"));
    Result result = Commands.execute(folder, "sh", "-c", "ulimit -v 2000000; exec \"$0\"", game);
    assertThat(result.status()).isEqualTo(3);
    assertThat(result.out()).isEmpty();
    assertThat(result.err().replace(folder + "/", ""))
        .isEqualTo(
            """
            Game.kcp:3: runtime error[out-of-memory]: the program has run out of memory
              in @Main, at Game.kcp:3
            """);
  }

  @Test
  void everyCodeIsExplainedAndHasItsTextTested() throws IOException {
    Set<String> codes = new TreeSet<>();
    Stream.of(Code.values()).map(Code::id).forEach(codes::add);
    Pattern reported = Pattern.compile("(?:[sS]ite|0),\\s+\"([a-z]+(?:-[a-z]+)+)\"");
    for (Path source : Sources.below(Commands.ROOT.resolve("krkal-runtime/src/main/cpp"), ".cpp")) {
      reported
          .matcher(Files.readString(source))
          .results()
          .forEach(match -> codes.add(match.group(1)));
    }
    assertThat(Commands.krkalc("explain").lines()).containsExactlyElementsIn(codes);
    Stream<String> tested =
        Stream.concat(
            examples().stream().map(Manual.Section::title),
            Stream.of(
                "unreadable-file",
                "stray-byte",
                "out-of-memory",
                "lost-on-load",
                "no-translation",
                "changed-meaning"));
    assertThat(tested.toList()).containsExactlyElementsIn(codes);
  }

  @Test
  void explainPrintsOneSection() {
    Result result = Commands.krkalc("explain", "void-value").succeeded();
    assertThat(result.out()).startsWith("void-value\n\n`void` is only the result of a method.");
    assertThat(result.out()).contains("\n      void result;\n");
    assertThat(result.out()).doesNotContain("Inside methods");
    assertThat(Commands.krkalc("explain", "nonsense").status()).isEqualTo(2);
  }

  @Test
  void jsonHoldsPlacesAndTheFix() throws IOException {
    Path project = Sources.game(folder, "int score; scroe = 1;");
    Result result =
        Commands.krkalc("check", project, "-I", Commands.CASE_LIBRARY, "--diagnostics", "json");
    JsonNode report = new JsonMapper().readTree(result.err());
    assertThat(result.status()).isEqualTo(1);
    assertThat(report.get("code").asText()).isEqualTo("undeclared-name");
    assertThat(report.get("file").asText()).isEqualTo(project.toString());
    assertThat(
            Stream.of("line", "column", "endColumn").map(key -> report.get(key).asInt()).toList())
        .containsExactly(3, 12, 17)
        .inOrder();
    assertThat(report.at("/fix/replacement").asText()).isEqualTo("score");
  }

  @Test
  void warningsFailOnlyWhenDenied() throws IOException {
    Path project = Sources.game(folder, "object self = this;");
    assertThat(Commands.krkalc("check", project, "-I", Commands.CASE_LIBRARY).status())
        .isEqualTo(0);
    assertThat(
            Commands.krkalc(
                    project,
                    "-I",
                    Commands.CASE_LIBRARY,
                    "--deny-warnings",
                    "-o",
                    folder.resolve("out"))
                .status())
        .isEqualTo(1);
    assertThat(Files.exists(folder.resolve("out"))).isFalse();
  }
}
