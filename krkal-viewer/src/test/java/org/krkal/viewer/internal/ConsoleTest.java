package org.krkal.viewer.internal;

import static com.google.common.truth.Truth.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import org.junit.jupiter.api.Test;

class ConsoleTest {
  private final Console console = new Console();

  private List<String> take(boolean all) {
    return console.take(all).stream().map(line -> line.get("text")).map(JsonNode::asText).toList();
  }

  @Test
  void aLineIsSentOnceAndKeptForALaterPage() {
    console.add("output", "one");
    assertThat(take(false)).containsExactly("one");
    console.add("output", "two");
    assertThat(take(false)).containsExactly("two");
    assertThat(take(true)).containsExactly("one", "two").inOrder();
  }

  @Test
  void aFloodKeepsOnlyItsEnd() {
    for (int i = 1; i <= 10_000; i++) {
      console.add("output", "line " + i);
    }
    List<String> unsent = take(false);
    assertThat(unsent.size()).isAtMost(1000);
    assertThat(unsent.get(unsent.size() - 1)).isEqualTo("line 10000");
    assertThat(take(true)).hasSize(500);
  }
}
