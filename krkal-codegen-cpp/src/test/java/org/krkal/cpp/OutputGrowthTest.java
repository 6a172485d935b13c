package org.krkal.cpp;

import static com.google.common.truth.Truth.assertThat;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.krkal.cpp.internal.layout.BuildKind;

/** Four times the source must give about four times the C++, whatever there is more of. */
class OutputGrowthTest {
  private static final int FEW = 100;

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void withTheDepthOfClasses(boolean release) throws IOException {
    assertLinear(
        release,
        i ->
            "class C# { int v# = 1; void $Hit() { v#++; } }"
                + (i == 0 ? "" : "depend C" + (i - 1) + " << C#;"));
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void withSets(boolean release) throws IOException {
    assertLinear(release, i -> "void name S#, M#; depend S# << M#;");
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void withShapesOfCall(boolean release) throws IOException {
    assertLinear(
        release,
        i ->
            """
            class C# {
              void $Hit(int p#) {}
              void $Go(object o) { o->$Hit(p# = 1); o->$Hit(p# = 2) message; }
            }
            """);
  }

  /** Each {@code #} in an item stands for its number. */
  private static void assertLinear(boolean release, IntFunction<String> item) throws IOException {
    int fixed = size(0, release, item);
    assertThat(size(4 * FEW, release, item) - fixed)
        .isLessThan((size(FEW, release, item) - fixed) * 9 / 2);
  }

  private static int size(int count, boolean release, IntFunction<String> item) throws IOException {
    String text =
        IntStream.range(0, count)
            .mapToObj(i -> item.apply(i).replace("#", String.valueOf(i)))
            .collect(joining("\n"));
    BuildKind kind = new BuildKind(release, false, false);
    return TestPrograms.generate(TestPrograms.withDeclarations(text), kind).values().stream()
        .mapToInt(String::length)
        .sum();
  }
}
