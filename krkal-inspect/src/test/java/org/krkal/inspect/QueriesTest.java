package org.krkal.inspect;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.krkal.compiler.ir.Program;

class QueriesTest {
  private final Queries queries = new Queries(Samples.types(Samples.ZOO));

  QueriesTest() throws IOException {}

  @Test
  void aClassShowsWhatHidesWhat() throws QueryException {
    assertThat(queries.members("Bird").text())
        .contains(
            """
              override void $Speak()  (T.kcp:11:50)
                hides that of $Animal  (T.kcp:7:8)
            """);
  }

  @Test
  void dispatchShowsOrderAndGeneralisation() throws QueryException {
    assertThat(queries.dispatch("Parrot", "Peck").text())
        .isEqualTo(
            """
            $Peck on $Parrot runs
              1. in $Animal: void $Eat(int amount = 2)  (T.kcp:6:8)
                 by generalisation: $Peck < $Eat
              2. in $Bird: void $Eat()  (T.kcp:11:67)
                 by generalisation: $Peck < $Eat
            """);
    assertThat(queries.dispatch("Keeper", "@Destructor").text())
        .isEqualTo("@Destructor on $Keeper runs no body\nand then the object dies\n");
  }

  @Test
  void relativesComeNearestFirst() throws QueryException, IOException {
    assertThat(queries.descendants("Eat").text()).isEqualTo("$Peck  safe method, direct\n");
    JsonNode answer = new ObjectMapper().readTree(queries.ancestors("$Bird").json());
    assertThat(answer.get("version").asInt()).isEqualTo(1);
    assertThat(answer.get("names").findValuesAsText("name")).contains("$Animal");
  }

  @Test
  void callersIncludeThoseThatArriveByGeneralisation() throws QueryException, IOException {
    Program program = Samples.compile(Samples.ZOO).program().value().orElseThrow();
    Report report = new Queries(program.types()).callers("Eat", program.routines());
    assertThat(new ObjectMapper().readTree(report.json()).findValuesAsText("kind"))
        .containsExactly("timed", "call", "value")
        .inOrder();
  }

  @Test
  void anUnknownNameGetsSuggestions() {
    assertThat(assertThrows(QueryException.class, () -> queries.members("parr")))
        .hasMessageThat()
        .isEqualTo("the project has no class `parr`; did you mean `$Parrot`?");
  }
}
