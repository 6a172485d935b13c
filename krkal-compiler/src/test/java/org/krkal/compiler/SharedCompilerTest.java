package org.krkal.compiler;

import static com.google.common.truth.Truth.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.krkal.compiler.backend.Workers;
import org.krkal.compiler.model.TypeInformation;

class SharedCompilerTest {
  @Test
  void oneCompilerServesManyThreadsThatDisagreeAboutOneFile() {
    KrkalCompiler compiler = new KrkalCompiler();
    List<String> messages =
        Workers.map(
            IntStream.range(0, 200).boxed().toList(),
            n ->
                Projects.compile(
                        compiler,
                        "class A { int v" + n / 10 + "; void F() { missing" + n + "++; } }")
                    .diagnostics()
                    .get(0)
                    .message());
    for (int n = 0; n < messages.size(); n++) {
      assertThat(messages.get(n)).containsMatch("missing" + n + "\\b");
    }
  }

  @Test
  void typesSurviveErrorsInBodies() {
    Compilation compilation =
        Projects.compile(
            new KrkalCompiler(), "/// Opens.\nclass Door { int x; void F() { x = ; } }");
    TypeInformation types = compilation.types().value().orElseThrow();
    assertThat(compilation.types().diagnostics()).isEmpty();
    assertThat(compilation.program().value()).isEmpty();
    assertThat(types.documentation(Projects.name(types, "$Door"))).hasValue("Opens.");
    assertThat(types.documentation(Projects.name(types, "$Door.x"))).isEmpty();
  }
}
