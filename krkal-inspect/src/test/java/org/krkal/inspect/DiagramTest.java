package org.krkal.inspect;

import static com.google.common.truth.Truth.assertThat;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;

class DiagramTest {
  private static Diagram draw(List<String> focus, List<String> kinds)
      throws IOException, QueryException {
    return Diagram.ofNames(Samples.types(Samples.ZOO), new Diagram.Filter(focus, kinds, false));
  }

  @Test
  void leavesOutEdgesThatOthersImply() throws IOException, QueryException {
    assertThat(draw(List.of("Bird"), List.of()).dot())
        .isEqualTo(
            """
            digraph {
              "$Animal" [shape=box];
              "$Bird" [shape=box];
              "$Parrot" [shape=box];
              "$Animal" -> "$Bird";
              "$Bird" -> "$Parrot";
            }
            """);
  }

  @Test
  void filtersByKind() throws IOException, QueryException {
    assertThat(draw(List.of(), List.of("method")).mermaid())
        .isEqualTo(
            """
            flowchart TD
              n0(["$Eat"])
              n1(["$Peck"])
              n0 --> n1
            """);
  }
}
