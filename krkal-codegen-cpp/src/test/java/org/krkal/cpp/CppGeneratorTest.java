package org.krkal.cpp;

import static com.google.common.truth.Truth.assertThat;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.krkal.compiler.backend.GeneratorContext;
import org.krkal.compiler.backend.ICodeGenerator;
import org.krkal.compiler.ir.Program;

class CppGeneratorTest {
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
