package org.krkal.cpp;

import static com.google.common.truth.Truth.assertThat;
import static java.util.stream.Collectors.joining;

import com.google.common.collect.ImmutableListMultimap;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.krkal.compiler.KrkalCompiler;
import org.krkal.compiler.backend.BackendSettings;
import org.krkal.compiler.backend.GeneratorContext;
import org.krkal.compiler.backend.ICodeGenerator;
import org.krkal.compiler.ir.Program;
import org.krkal.filesystem.SourceFile;

class CppGeneratorTest {
  @Test
  void aFixedNumberOfFilesHasTheSameNamesForEveryProgram() throws Exception {
    ICodeGenerator fixed =
        new CppGenerator()
            .configure(
                new BackendSettings(
                    ImmutableListMultimap.of("cpp-files", "2"), Path.of(""), input -> {}));
    for (String members :
        List.of("", "static void F() { while (1) F(); } static extern void G() {}")) {
      String text = "#head { version 1000_0000_0000_0001; } class Game { " + members + " }";
      Program program =
          new KrkalCompiler()
              .compile(Path.of("T.kcp"), List.of(), path -> new SourceFile(path, text))
              .program()
              .value()
              .orElseThrow();
      for (boolean release : List.of(false, true)) {
        assertThat(
                fixed.generate(new GeneratorContext(program, release)).keySet().stream()
                    .filter(path -> path.startsWith("krkal-generated/"))
                    .toList())
            .containsExactly(
                "krkal-generated/optimised.cpp",
                "krkal-generated/part_0.cpp",
                "krkal-generated/part_1.cpp");
      }
    }
  }

  @Test
  void isFoundByItsName() {
    assertThat(ICodeGenerator.installed(getClass().getClassLoader()).get("cpp"))
        .isInstanceOf(CppGenerator.class);
  }

  @Test
  void aSafeCallWithOneAnswerNeedsNoDispatch() throws IOException {
    assertThat(
            code("class A { void $F() {} void G(A a) { a->$F(); } } class name B; depend A << B;"))
        .doesNotContain("->index");
    assertThat(
            code(
                "class A { void $F() {} void G(A a) { a->$F(); } } class B { void $F() {} } depend"
                    + " A << B;"))
        .contains("->index");
  }

  @Test
  void operandsAreHeldOnlyWhenTheOrderShows() throws IOException {
    assertThat(code("class A { int n; direct int F(int x) { return x + F(x) * 2; } }"))
        .doesNotContain("t1");
    assertThat(code("class A { int n; direct int F(int x) { return n + F(x) * 2; } }"))
        .contains("t1 = v_A_n(self);");
  }

  @Test
  void outputGrowsLinearlyWhenEveryClassPassesItselfToEveryOther() throws IOException {
    assertThat(code(crowd(200)).length()).isLessThan(code(crowd(100)).length() * 5 / 2);
  }

  private static String crowd(int classes) {
    return IntStream.range(0, classes)
        .mapToObj(
            i -> "class C" + i + " { void $Meet(object other) { other->$Meet(other = this); } }")
        .collect(joining("\n"));
  }

  private static String code(String declarations) throws IOException {
    Program program = TestPrograms.withDeclarations(declarations);
    return new CppGenerator()
        .generate(new GeneratorContext(program, true))
        .get("krkal-generated/code.cpp");
  }
}
