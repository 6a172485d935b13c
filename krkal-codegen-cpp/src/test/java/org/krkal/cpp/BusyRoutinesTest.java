package org.krkal.cpp;

import static com.google.common.truth.Truth.assertThat;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.krkal.compiler.ir.Routine;
import org.krkal.cpp.internal.layout.BuildKind;
import org.krkal.cpp.internal.layout.ProgramPlan;

class BusyRoutinesTest {
  private static final String SEARCH =
      """
      void Search() { for (int y = 0; y < 9; y++) for (int x = 0; x < 9; x++) Visit(); }
      void Visit() { Count(); }
      direct void Count() { n++; }
      void Sum(int[] all) { foreach (int one in all) n += one; }
      void Greet() { n = 0; }
      """;

  @Test
  void aSmallProgramIsOptimisedWhole() throws IOException {
    assertThat(busy(SEARCH)).containsExactly("Search", "Visit", "Count", "Sum", "Greet");
  }

  @Test
  void aLargerOneGetsItsLoopsAndWhatTheyCall() throws IOException {
    assertThat(busy(SEARCH + many("void F#() { n += #; }")))
        .containsExactly("Search", "Visit", "Count", "Sum");
  }

  @Test
  void amongTooManyEqualLoopsNoneIsChosen() throws IOException {
    assertThat(busy(SEARCH + many("void F#() { while (n > #) n--; }")))
        .containsExactly("Search", "Visit", "Count");
  }

  @Test
  void aCalleeThatIsTooLargeIsLeftOut() throws IOException {
    String large = "direct void Large() { " + many("n += #;") + " }";
    assertThat(busy(large + "void Loop() { while (n) Large(); }")).containsExactly("Loop");
  }

  @Test
  void theElementsOfAConstantArrayCount() throws IOException {
    assertThat(busy("void Fill() { int[] all = {" + many("#, #, #,") + " 0}; }")).isEmpty();
  }

  private static String many(String item) {
    return IntStream.range(0, 500).mapToObj(i -> item.replace("#", "" + i)).collect(joining("\n"));
  }

  private static List<String> busy(String items) throws IOException {
    ProgramPlan plan =
        new ProgramPlan(
            TestPrograms.withDeclarations("class A { int n; " + items + " }"), BuildKind.DEFAULT);
    return plan.busyRoutines().stream()
        .map(routine -> ((Routine.MethodCode) routine).method().name().identifier())
        .toList();
  }
}
