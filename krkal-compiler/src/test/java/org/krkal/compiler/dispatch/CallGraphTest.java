package org.krkal.compiler.dispatch;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.krkal.compiler.KrkalCompiler;
import org.krkal.compiler.ir.Program;
import org.krkal.compiler.model.Origin;
import org.krkal.filesystem.SourceFile;

class CallGraphTest {
  /** Making the data object sends a {@code callend} message, and so can a host. */
  private static final String PROJECT =
      """
      #head {
        version 1000_0000_0000_0001;
        include "System.Standard_6B1E_D47A_90C3_28F5.kc" 3E92_A5C8_17F0_B46D;
      }
      class Game {
        void @Constructor() { Later() callend this; }
        void Later() {}
        static extern direct void Foreign() {}
        static direct void Probe() { STATEMENT }
      }
      new void name Game Settings {}
      """;

  private final KrkalCompiler compiler = new KrkalCompiler();

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          @Math.Sqrt(2);                    | false
          @Math.Random(2);                  | false
          @Console.Write(null);             | true
          @DataObjects.GetDataObject(null); | true
          Foreign();                        | true
          """)
  void aNativeLeadsOnlyWhereItsEffectsSay(String statement, boolean maySendCallEnd)
      throws IOException {
    Program program = compile(statement);
    CallGraph graph = new CallGraph(program, new Dispatcher(program.types()));
    assertThat(graph.maySendCallEnd(probeIn(program))).isEqualTo(maySendCallEnd);
  }

  @Test
  void aGraphThatFollowsEditsFindsEachNewPathAndForgetsEachOld() throws IOException {
    Program program = compile("");
    CallGraph graph = new CallGraph(program, new Dispatcher(program.types()));
    for (String statement :
        List.of(
            "int a;", "new Game();", " new Game();", "", "} int b; void More() {", "new Game();")) {
      program = compile(statement);
      graph = graph.after(program, new Dispatcher(program.types()));
      assertWithMessage("%s", statement)
          .that(graph.maySendCallEnd(probeIn(program)))
          .isEqualTo(statement.contains("new"));
    }
  }

  private Program compile(String statement) throws IOException {
    String text = PROJECT.replace("STATEMENT", statement);
    return compiler
        .compile(Path.of("T.kcp"), List.of(), path -> new SourceFile(path, text))
        .program()
        .value()
        .orElseThrow();
  }

  private static Origin probeIn(Program program) {
    return program.types().members().stream()
        .filter(item -> item.name().identifier().equals("Probe"))
        .findFirst()
        .orElseThrow()
        .origin();
  }
}
