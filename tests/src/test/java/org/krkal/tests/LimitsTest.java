package org.krkal.tests;

import static com.google.common.truth.Truth.assertThat;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Up to each limit, long is fine. Past it, the refusal is clear. */
class LimitsTest {
  @TempDir Path folder;

  private static String repeat(int count, String separator, IntFunction<String> part) {
    return IntStream.range(0, count).mapToObj(part).collect(joining(separator));
  }

  private Result run(String declarations, String statements, String... options) throws IOException {
    Path project = Sources.game(folder, "int n = 1; " + statements);
    Files.writeString(project, declarations, StandardOpenOption.APPEND);
    Path game = Commands.build(project, folder.resolve("out"));
    return Commands.execute(
        folder, Stream.concat(Stream.of(game, "--fast"), Stream.of(options)).toArray());
  }

  static Stream<Arguments> longCode() {
    return Stream.of(
        Arguments.of("20000", "$Int(" + repeat(20_000, " + ", i -> "n") + ");"),
        Arguments.of(
            "1",
            "$Int("
                + repeat(5000, " && ", i -> "n")
                + " && "
                + repeat(5000, " == ", i -> "n")
                + ");"),
        Arguments.of(
            "4999", repeat(5000, "\nelse ", i -> "if (n == " + (5000 - i) + ") $Int(" + i + ");")),
        Arguments.of(
            "99999",
            "int[] all = {" + repeat(100_000, ", ", String::valueOf) + "}; $Int(all[99999]);"),
        Arguments.of(
            "s99999",
            "string[] all = {"
                + repeat(100_000, ", ", i -> "\"s" + i + "\"")
                + "}; $Say(all[99999]);"),
        Arguments.of(
            "1000000",
            "string text = \"" + "123456789 ".repeat(100_000) + "\"; $Int(text->GetCount());"),
        Arguments.of(
            "1",
            "if (n) {".repeat(120)
                + "$Int("
                + "n && (".repeat(120)
                + "n"
                + ")".repeat(120)
                + ");"
                + "}".repeat(120)));
  }

  @ParameterizedTest(name = "[{index}] prints {0}")
  @MethodSource("longCode")
  @Slow
  void longCodeRuns(String printed, String statements) throws IOException {
    assertThat(run("", statements).succeeded().lines()).containsExactly(printed);
  }

  /** {@code -Dlarge=true} tries the sizes that the manual gives. */
  @Test
  void aDeepHierarchyRuns() throws IOException {
    int depth = Boolean.getBoolean("large") ? 2000 : 400;
    String classes =
        repeat(
            depth,
            "\n",
            i ->
                "class C%1$d { int v = 1; string s = \"x\"; retadd int $Sum() { return v + s->GetCount(); } } depend C%1$d << C%2$d;"
                    .formatted(i, i + 1));
    Result result =
        run(
            classes + "class name C" + depth + ";",
            "C0 c = new C" + depth + "(); $Int(c->$Sum()); c = new ($C299) (); $Int(c->$Sum());");
    assertThat(result.succeeded().lines())
        .containsExactly(String.valueOf(2 * depth), "600")
        .inOrder();
  }

  @Test
  void manyClassesRun() throws IOException {
    int count = Boolean.getBoolean("large") ? 10_000 : 500;
    String classes =
        repeat(
            count,
            "\n",
            i -> "class C%1$d { int v = %1$d; int $Value() { return v; } }".formatted(i));
    assertThat(run(classes, "object c = new C499(); $Int(c->$Value());").succeeded().lines())
        .containsExactly("499");
  }

  static Stream<Arguments> excessiveCode() {
    return Stream.of(
        Arguments.of(
            "nested at most 500", "$Int(" + "(".repeat(100_000) + "1" + ")".repeat(100_000) + ");"),
        Arguments.of("nested at most 500", "{".repeat(100_000) + "}".repeat(100_000)),
        Arguments.of(
            "nested at most 500",
            "} " + "group G {".repeat(1000) + "}".repeat(1000) + " void F() {"),
        Arguments.of("at most 50000 branches", "if (1) {} else ".repeat(60_000) + ";"),
        Arguments.of("at most 200000 operators", "$Int(" + "1+".repeat(300_000) + "1);"),
        Arguments.of("at most 16 MiB", " ".repeat(17 << 20)),
        Arguments.of(
            "at most 2000000 elements",
            "} constv const1 string S0 = \"x\"; "
                + repeat(
                    40, "", i -> "constv const1 string S%d = S%2$d + S%2$d;".formatted(i + 1, i))
                + " void F() {"));
  }

  @ParameterizedTest(name = "[{index}] {0}")
  @MethodSource("excessiveCode")
  void excessIsRefusedWithOneMessage(String limit, String statements) throws IOException {
    assertRefused(Sources.game(folder, statements), limit);
  }

  private static void assertRefused(Path project, String limit) {
    Result result = Commands.krkalc("check", project, "-I", Commands.CASE_LIBRARY);
    assertThat(result.err().lines().filter(line -> line.contains(": error[")).toList()).hasSize(1);
    assertThat(result.err()).containsMatch(":\\d+:\\d+: error\\[limit-exceeded]: .*" + limit);
    assertThat(result.status()).isEqualTo(1);
  }

  @Test
  void includesGoOnlySoDeep() throws IOException {
    for (int i = 0; i < 600; i++) {
      Sources.write(
          folder.resolve(i + ".kc"),
          "#head { version 1000_0000_0000_%04d; include \"%d.kc\" 1000_0000_0000_%2$04d; }"
              .formatted(i, i + 1));
    }
    assertRefused(folder.resolve("0.kc"), "at most 500 files deep");
  }

  @Test
  void onlyTheFirstErrorsAreShown() throws IOException {
    Result result =
        Commands.krkalc(
            "check",
            Sources.game(folder, repeat(5000, "\n", i -> "missing" + i + "++;")),
            "-I",
            Commands.CASE_LIBRARY);
    assertThat(result.err()).endsWith("krkalc: 4800 more not shown\n");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      textBlock =
          """
          --max-messages=1000 ~ limit-exceeded ~ $Again() message;
          --max-messages=1000 ~ limit-exceeded ~ $Again() end; $Again() end;
          --max-memory=32     ~ out-of-memory  ~ object[] kept; while (true) kept->AddLast(new Loop());
          --stats             ~ stack-overflow ~ $Again();
          """)
  @Slow
  void aRunawayProgramIsStopped(String option, String code, String body) throws IOException {
    Result result =
        run("class Loop { static void $Again() { " + body + " } }", "$Again() message;", option);
    assertThat(result.err()).containsMatch("Game.kcp:\\d+: runtime error\\[" + code + "]");
    assertThat(result.status()).isEqualTo(3);
  }
}
