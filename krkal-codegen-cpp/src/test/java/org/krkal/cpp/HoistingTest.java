package org.krkal.cpp;

import static com.google.common.truth.Truth.assertThat;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.krkal.cpp.internal.layout.BuildKind;

/** Which loops get a fast copy. The conformance cases test that they behave the same. */
class HoistingTest {
  private static final String CLASS =
      """
      class A {
        int[] items, queue;
        int[][] rows;
        int n;
        direct int Twice(int x) { return 2 * x; }
        direct void Push(int x) { queue->AddLast(x); }
        direct void Forget() { items = null; }
        void Safe() {}
        void Loop(A other, ret int out) { BODY }
      }
      """;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "for (int i = 0; i < n; i++) items[i] += Twice(i);",
        "for (int i = 1; i <= items->GetCount(); i++) out += items[i - 1];",
        "for (int i = 0; i < 9; i++) rows[n][i + n * 3] = other->items[i];",
        "for (int i = 0; i < n; i++) Push(items[i]);"
      })
  void anIndexThatGoesWithTheCounterIsCheckedOnce(String loop) throws IOException {
    assertThat(fastCopyOf(loop)).contains("hasAll");
    assertThat(fastCopyOf(loop)).doesNotContain("element");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "for (int i = 0; i < n; i++) items[i * i] = 0;",
        "for (int i = 0; i < n; i++) if (i) items[i - 1] = 0;",
        "for (int i = 0; i < n; i++) out += items[i];",
        "foreach (int i in queue) items[i]++;",
        "do n = items[n]; while (n);"
      })
  void anotherIndexIsCheckedAgainstAView(String loop) throws IOException {
    assertThat(fastCopyOf(loop)).contains("element<Int>(w, view");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "for (int i = 0; i < n; i++) { items[i] = 0; Safe(); }",
        "for (int i = 0; i < n; i++) { items[i] = 0; Forget(); }",
        "for (int i = 0; i < n; i++) Push(queue[i]);",
        "for (int i = 0; i < n; i++) other->Push(items[i]);"
      })
  void anArrayThatMayChangeIsReadEveryTime(String loop) throws IOException {
    assertThat(code(loop)).doesNotContain("View");
  }

  @Test
  void deepLoopsAreCopiedOnlyAFewTimes() throws IOException {
    StringBuilder loops = new StringBuilder();
    for (int depth = 0; depth < 12; depth++) {
      loops.append("for (int i# = 0; i# < n; i#++) { items[i#]++;".replace("#", "" + depth));
    }
    String code = code(loops + "queue[0] = 12345;" + "}".repeat(12));
    assertThat(code.lines().filter(line -> line.contains("12345")).count()).isEqualTo(4);
  }

  private static String fastCopyOf(String loop) throws IOException {
    String code = code(loop);
    return code.substring(code.indexOf("View<"), code.indexOf("goto done"));
  }

  private static String code(String loop) throws IOException {
    return requireNonNull(
        TestPrograms.generate(
                TestPrograms.withDeclarations(CLASS.replace("BODY", loop)),
                new BuildKind(true, false, false))
            .get("code"));
  }
}
