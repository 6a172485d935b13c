package org.krkal.tests;

import static com.google.common.truth.Truth.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@TestInstance(TestInstance.Lifecycle.PER_CLASS)
@Slow
class UnityTest {
  private static final String HEAD =
      "Program test\ndeclare x, y: integer; b: boolean; A: array[0..2] of integer\n";

  private Tool unity;

  @BeforeAll
  void build(@TempDir Path folder) throws IOException {
    unity = Tool.build("games/unity/Unity.kcp", folder);
  }

  @Test
  void theReadmeRunsTheProgramThatItShows() throws IOException {
    assertThat(unity.runReadme().texts("unity"))
        .containsExactly(Files.readString(unity.example("primes.unity")));
  }

  @Test
  void aModAddsFunctions(@TempDir Path folder) throws IOException {
    Tool mod = Tool.build("games/unity/NumberTheory.kcp", folder);
    mod.runReadme();
    mod.assertRefuses(HEAD + "assign x := §root(-1) end", "a negative number has no root");
  }

  @Test
  void theTourReachesItsFixedPoint() {
    assertThat(unity.run(unity.example("tour.unity")).succeeded().out())
        .isEqualTo(
            """
            heights = [1, 2, 4, 5, 6]
            sums = [1, 3, 7, 12, 18]
            products = [[1, 2, 3], [2, 4, 6]]
            low = 4
            high = 9
            sign = -1
            die = 0
            sorted = true
            numbers = [14, -3, -1, 119, 6, 7, 2147483647, 0]
            truths = [true, false, true, false, true, true]
            """);
  }

  @Test
  void theLargerExamplesRunAtASizeFromTheCommandLine() {
    // The sequence of 871 is the longest below 1000.
    assertThat(unity.run(unity.example("collatz.unity"), "-i", "N=1000").succeeded().lines())
        .contains("longest = 178");
    assertThat(unity.run(unity.example("paths.unity"), "-initially", "N=3").succeeded().lines())
        .containsExactly(
            "N = 3", "diameter = 5", "total = 6", "distance = [[0, 1, 3], [5, 0, 2], [3, 4, 0]]");
  }

  @Test
  void presetsDeclareVariables() throws IOException {
    assertThat(run("assign x := n if c end", "-i", "n=-4", "c=true").lines())
        .containsAtLeast("n = -4", "c = true", "x = -4");
  }

  @Test
  void instancesAreFoundOnceUnlessAskedOtherwise() throws IOException {
    String program = "assign x := 2 [] <<|| i : 0 <= i <= x :: A[i] := 7>> end";
    assertThat(run(program).lines()).contains("A = [7, 0, 0]");
    assertThat(run(program, "-e").lines()).contains("A = [7, 7, 7]");
  }

  @Test
  void boundVariablesKeepToTheRange() throws IOException {
    String program = "assign x := <<+ i : true :: 1>> [] y := <<+ i : 0 < i <= 60 :: 1>> end";
    Result usual = run(program);
    assertThat(usual.lines()).containsAtLeast("x = 101", "y = 50");
    assertThat(usual.err()).contains("warning: `i` stops at 50");
    Result wider = run(program, "-min", -2, "-max", 70);
    assertThat(wider.lines()).containsAtLeast("x = 73", "y = 60");
    assertThat(wider.err()).isEmpty();
  }

  @Test
  void aDefinitionWithNoValueAtTheEndIsShownAsSuch() throws IOException {
    assertThat(run("always y = A[x] assign x := 3 end").lines()).contains("y = ?");
  }

  @Test
  void aRunCanBeWatchedAndStepped() throws IOException {
    Path file = unity.write("Program p declare x: integer\nassign x := x + 1 if x < 3 end");
    assertThat(unity.runWithInput("\nexit\n", file, "-b", "-m").succeeded().out())
        .isEqualTo("// step 1, line 2\nx = 1\n\n// step 2, line 2\nx = 2\n\nx = 2\n");
    assertThat(unity.runWithInput("run\nexit\n", file, "-break").succeeded().out())
        .isEqualTo("x = 3\n");
  }

  @Test
  void aRunWithNoFixedPointIsStopped() throws IOException {
    String program = HEAD + "assign x := 1 [] §b := not b end";
    unity.assertRefuses(program, "no fixed point after 99 steps", "-steps", 99);
    unity.assertRefuses(program, "no fixed point");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          assign x := 1 || §x := 2 end                         # `x` gets both 1 and 2
          assign <<|| i : 0 < i < 3 :: §A[1] := i>> end        # `A[1]` gets both 1 and 2
          assign §x := 1 if true ~ 2 if y = 0 end              # gets both
          always x = 1 if true ~ §2 if true assign y := x end  # two cases apply
          always x = y [] y = §x end                           # in terms of itself
          always x = 1 [] §x = 2 end                           # defined twice
          always x = 1 assign §x := 2 end                      # defined in `always`
          initially x = 1 [] §x = 2 end                        # initialised twice
          initially x = 1 || y = §x end                        # gets no value
          initially x §= 1 if false end                        # no case
          assign §x := 1 [] <<[] i : i = x :: y := i>> end     # must not change
          assign <<|| i : i = 0 :: §i := 1>> end               # bound variable
          assign x := A[§3] end                                # outside 0..2
          assign x := §A[0, 0] end                             # too many indices
          assign §A := 1 end                                   # one element at a time
          assign x := 1 §div y end                             # division by zero
          assign x := 2 §* x + 1 end                           # does not fit
          assign x := §b end                                   # expected an integer
          assign x := 1 if §y end                              # expected a boolean
          assign x, y := 1 §end                                # a value for each
          assign x := 1§, 2 end                                # more values
          assign x := §z end                                   # not declared
          assign x := §Gcd(1, 2) end                           # no function
          assign x := §Min(1) end                              # other arguments
          assign b := <<§Even i : true :: i>> end              # cannot be an operator
          assign x §= 1 end                                    # expected `:=`
          assign x := 1 §y := 2 end                            # expected `[]`
          assign x := <<+ i : true :: 1 §end                   # expected `>>`
          assign §/* x := 1 end                                # never closed
          ; §x: boolean end                                    # declared twice
          ; §B: array[1..99999999] of integer end              # elements
          """)
  void aMistakeIsReportedAtItsPlace(String sections, String reason) throws IOException {
    unity.assertRefuses(HEAD + sections, reason);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          initially y = §x [] z = y                                  # `x` gets no value
          initially z = y [] y = §x                                  # `x` gets no value
          initially w = 1 [] z = y [] y = §x [] A[0] = z             # `x` gets no value
          initially w = y [] y = 1 || z = §x                         # `x` gets no value
          initially y = z [] z = y [] z = §x                         # `x` gets no value
          initially x = A[1] [] A[1] = §A[0] [] y = x                # `A[0]` gets no value
          initially <<[] i : 0 < i < 3 :: A[i] = §A[i - 1]>>         # `A[0]` gets no value
          initially x = §A[2] [] <<|| i : 0 <= i < 2 :: A[i] = x>>   # `A[2]` gets no value
          initially y = Max(A) [] A[0], A[1], A[2] = 1, 2, §x        # `x` gets no value
          initially y = A[0] [] A[§x] = 1 [] z = y                   # `x` gets no value
          initially y = A[0] [] <<[] i : 0 <= i < §x :: A[i] = 1>>   # `x` gets no value
          initially y = A[0] [] <<|| i : 0 <= i < §x :: A[i] = 1>>   # `x` gets no value
          ; B: array[0..y] of integer initially z = B[0] [] y = §x   # `x` gets no value
          always w = §x + 1 initially z = y [] y = w [] A[0] = z     # `x` gets no value
          always A[y] = 1 initially z = A[0] [] y = §x [] w = z      # `x` gets no value
          always A[0] = 1 initially z = y [] y = §A[1] [] w = z      # `A[1]` is not defined
          initially z = y [] y = 1 §div 0 [] w = z                   # division by zero
          initially z = x [] x = §y [] y = x [] w = z                # circular: `y` -> `x` -> `y`
          initially z = x [] x = §x + 1                              # circular: what sets it
          initially A[§x] = 1 [] x = A[0]                            # circular: `x` -> `A[0]` -> `x`
          always w = §x initially z = y [] y = w [] x = y            # circular: `x` -> `y` -> `x`
          ; B: array[0..§x] of integer initially x = B[0]            # `x` -> the bounds of `B` -> `x`
          """)
  void equationsThatCannotBeSolvedAreBlamedOnTheCause(String sections, String reason)
      throws IOException {
    unity.assertRefuses(HEAD + "; z, w: integer " + sections + " end", reason);
  }

  @Test
  void aLongCircleIsShortened() throws IOException {
    String program =
        "; B: array[0..49] of integer initially <<[] i : 0 <= i < 50 :: B[i] = §B[(i + 1) mod"
            + " 50]>>";
    unity.assertRefuses(HEAD + program + " end", "`B[6]` -> `B[7]` -> ... -> `B[0]`");
  }

  @Test
  void anImportPointsToMods() throws IOException {
    unity.assertRefuses("§import \"a.dll\" Program p end", "Krkal C mod");
  }

  @Test
  void wrongUsageIsReported() throws IOException {
    Path file = unity.write(HEAD + "end");
    unity.assertWrongUsage("found `x=one`", file, "-i", "x=one");
    unity.assertWrongUsage("a number after -max", file, "-max");
    unity.assertWrongUsage("-min is greater", file, "-min", 60);
    unity.assertRefuses("Program p declare §x: integer end", "another type", "-i", "x=true");
  }

  private Result run(String sections, Object... options) throws IOException {
    Path file = unity.write(HEAD + sections);
    return unity.run(Stream.concat(Stream.of(file), Stream.of(options)).toArray()).succeeded();
  }
}
