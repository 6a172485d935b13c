package org.krkal.compiler.dispatch;

import static com.google.common.truth.Truth.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.krkal.compiler.Projects;
import org.krkal.compiler.ir.Program;
import org.krkal.compiler.ir.Routine;
import org.krkal.compiler.model.TypeInformation;

class DispatcherTest {
  @Test
  void bodiesRunAncestorsFirstAndOtherwiseAsWritten() {
    TypeInformation types =
        Projects.valid(
                """
                depend {Base, Trait} << Leaf;
                class Leaf { void $F() {} } class Trait { void $F() {} } class Base { void $F() {} }
                """)
            .types();
    Answer answer =
        new Dispatcher(types).answer(Projects.name(types, "$Leaf"), Projects.name(types, "$F"));
    assertThat(answer.bodies().stream().map(body -> body.owner().identifier()).toList())
        .containsExactly("Trait", "Base", "Leaf")
        .inOrder();
  }

  @Test
  void everyNearestGeneralMethodAnswers() {
    TypeInformation types =
        Projects.valid(
                """
                void Top(), Left(), Right(), Both(); depend Top << {Left, Right} << Both;
                class A { void $Top() {} void $Left() {} void $Right() {} }
                """)
            .types();
    Answer answer =
        new Dispatcher(types).answer(Projects.name(types, "$A"), Projects.name(types, "$Both"));
    assertThat(answer.bodies().stream().map(body -> body.name().identifier()).toList())
        .containsExactly("Left", "Right")
        .inOrder();
  }

  @Test
  void aCallThatCanReachTheHostCanBeAwaitedIfTheHostCanSendCallEnd() {
    String methods =
        """
        int Absent();
        class A {
          int Sure(int n) { return n; }
          direct void Quiet() { int n = Sure(n = 1) / 2; }
          direct void OnOther(A other) { other->Sure(); }
          direct void NoResult() { int n = this->$Absent(); }
          extern direct void Cpp() {}
          static extern direct void StaticCpp() {}
          direct void Outer() { StaticCpp(); }
        }
        """;
    assertThat(awaitable(methods)).isEmpty();
    assertThat(awaitable(methods + "class A { void Hit() { this->Kill(); } }"))
        .containsExactly("OnOther", "NoResult", "Cpp", "Outer", "Hit");
  }

  private static List<String> awaitable(String source) {
    Program program = Projects.valid(source);
    CallGraph graph = new CallGraph(program, new Dispatcher(program.types()));
    return program.types().members().stream()
        .filter(graph::mayBeAwaited)
        .map(member -> member.name().identifier())
        .toList();
  }

  @Test
  void onlyCallsThatNeedItPayForCallEndOrAStackTest() {
    Program program =
        Projects.valid(
            """
            class A {
              direct void Plain() { Dies() message; }
              direct void Outer() { Dies(); }
              void Dies() { this->Kill(); }
              direct void Ping() { Plain(); Pong(); }
              void Pong() { Ping(); }
            }
            """);
    CallGraph graph = new CallGraph(program, new Dispatcher(program.types()));
    List<String> recursive = new ArrayList<>();
    for (Routine routine : program.routines()) {
      routine.forEachExpression(
          call ->
              recursive.addAll(
                  graph.isRecursive(routine.origin(), call)
                      ? List.of(call.span().text())
                      : List.of()));
    }
    assertThat(recursive).containsExactly("Pong()", "Ping()");
    assertThat(
            program.routines().stream()
                .map(Routine::origin)
                .filter(graph::maySendCallEnd)
                .map(origin -> origin.span().text())
                .toList())
        .containsExactly("Outer", "Dies");
  }
}
