package org.krkal.tests;

import static com.google.common.truth.Truth.assertThat;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Code that is written differently for the sake of a C++ compiler's limits means the same. */
class DeepCodeTest {
  private static final String STATEMENTS =
      """
      int[][] rows = {{1, 2, 3}, null, {4, 5, 6}, {7}};
      foreach (int cell in rows) { if (cell == 2) continue; if (cell == 6) break; $Int(cell); }
      for (int i = 0; i < 6; i++) {
        int fresh;
        fresh += i;
        switch (i) {
          case 0: int skipped = 9; $Int(skipped);
          case 1: $Int(skipped + 10); break;
          default: $Int(-fresh);
          case 4: continue;
          case 5:
        }
        if (i == 0) $Say("none"); else if (i == 1) $Say("one"); else { int same = i; $Int(same); }
      }
      name which = $B;
      switch (which) { case $A: $Say("a"); break; case $B: $Say("b"); }
      int n = 0;
      do { n++; if (n == 2) continue; $Int(n); } while (n < 2);
      while (true) { { int same = n++; if (same > 4) break; } }
      if (n) return n;
      """;

  @TempDir Path folder;

  private static String repeat(int count, String separator, String part) {
    return IntStream.range(0, count)
        .mapToObj(i -> part.replace("#", String.valueOf(i)))
        .collect(joining(separator));
  }

  private List<String> run(String members) throws IOException {
    Path project =
        Sources.write(
            folder.resolve("Game.kcp"),
            Sources.HEAD + "void name A, B; class Game {\n" + members + "\n}");
    Path game = Commands.build(project, folder.resolve("out"));
    return Commands.execute(folder, game, "--fast").succeeded().lines();
  }

  @Test
  void statementsDoTheSameAtAnyDepth() throws IOException {
    List<String> lines =
        run(
            """
            static direct int Shallow() { %1$s return 0; }
            static direct int Deep(int yes) { %2$s %1$s %3$s return 0; }
            static void @Main() { $Int(Shallow()); $Int(Deep(1)); }
            """
                .formatted(STATEMENTS, "if (yes) {".repeat(100), "}".repeat(100)));
    String once = "1 3 4 5 9 19 none 10 one -2 -3 5 b 1 6";
    assertThat(String.join(" ", lines)).isEqualTo(once + " " + once);
    StringBuilder generated = new StringBuilder();
    for (Path file : Sources.below(folder.resolve("out/krkal-generated"), ".cpp")) {
      generated.append(Files.readString(file));
    }
    assertThat(generated.toString()).contains("goto again");
  }

  @Test
  void aDeepExpressionEvaluatesOnlyWhatItReachesAndLongTextIsWhole() throws IOException {
    String text = repeat(1500, " ", "ř#");
    List<String> lines =
        run(
            """
            static void @Main() {
              for (int n = 0; n < 400; n += 150) { int tests = 0; $Int(%s -1); $Int(tests); }
              $Say("%s");
              string[] all = {"", "%2$s", %s};
              foreach (string each in all) $Say(each);
            }
            """
                .formatted(
                    repeat(200, "", "tests++ == n ? # : "), text, repeat(900, ", ", "\"line #\"")));
    List<String> expected =
        new ArrayList<>(List.of("0", "1", "150", "151", "-1", "200", text, "", text));
    expected.addAll(repeat(900, "\n", "line #").lines().toList());
    assertThat(lines).isEqualTo(expected);
  }
}
