package org.krkal.compiler;

import static com.google.common.truth.Truth.assertThat;

import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.krkal.compiler.model.Constant;
import org.krkal.compiler.model.Member;
import org.krkal.compiler.model.TypeInformation;

class CompilationTest {
  @Test
  void typeInformationNeedsNoSoundBodies() {
    Compilation compilation =
        Projects.compile(new KrkalCompiler(), "class A { int x; void F() { ) nonsense ( } }");
    assertThat(compilation.types().diagnostics()).isEmpty();
    TypeInformation types = compilation.types().value().orElseThrow();
    assertThat(types.classInfo(Projects.name(types, "$A")).items().size()).isEqualTo(2);
    assertThat(compilation.program().value()).isEmpty();
  }

  @Test
  void aFileIsParsedAgainOnlyWhenItsTextChanges() {
    KrkalCompiler compiler = new KrkalCompiler();
    Function<String, Object> parsedFile =
        text -> Projects.compile(compiler, text).types().value().orElseThrow().project().file();
    Object first = parsedFile.apply("class A {}");
    assertThat(parsedFile.apply("class A {}")).isSameInstanceAs(first);
    assertThat(parsedFile.apply("class B {}")).isNotSameInstanceAs(first);
  }

  @Test
  void independentErrorsComeInOneRunInSourceOrder() {
    assertThat(
            Projects.codes(
"""
class A { void F() { x = 1; } int y; int y; }
depend A << B;
class C { void G() { 1 = 2; } int ; }\
"""))
        .containsExactly(
            "undeclared-name", "duplicate-item", "undeclared-name", "not-assignable", "syntax")
        .inOrder();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "class A { Missing m; void F() { m->G(a = m[1] + 2); int n = m->x; foreach (int i in m) {}"
            + " } }",
        "class A { int x = ; void F() { x++; this->x = 2; } }",
        "class A { void F() { int n = ); n++; } }",
        "class A { void G(int p int q) {} void F() { G(p = 1); } }",
        "class A { int $v; } class B { double $v; void F() { $v = 1; } }",
        "class A { constv int K = 1 / 0, L = K + 1; void F() { switch (1) { case L: break; } } }",
        "class A { void F() { int[] a = {1, missing, 3}; a->AddLast(a[0]); } }",
        "class name L, R, D, E; depend {L, R} << D << E; class L { int $x; } class R { int $x; }",
        "class A { int F() { return 1 +; } }"
      })
  void oneMistakeGivesOneMessage(String source) {
    assertThat(Projects.diagnostics(source)).hasSize(1);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "class A { void F() { @Error.PrintDebugMessage(); } }|include"
            + " \"System.Basic_C034_CA74_46A3_FAEE.kc\" FF4C_9AC4_7717_92B5;",
        "class A { void F() { @Math.Sqrt(2); } }|System.Standard_",
        "class Monster {} class A { Monstre m; }|did you mean `Monster`?",
        "class A { void F(int[] a) { a->GetCuont(); } }|did you mean `GetCount`?",
        "class A { void F(int[] a) { a.GetCount(); } }|`a->GetCount`",
        "class A { int x; void F() { this.x = 1; } }|`this->x`",
        "class A { direct void G(int p) {} void F() { G(p = 1); } }|write `1` alone"
      })
  void knowsTheUsualMistakes(String source, String advice) {
    assertThat(Projects.diagnostics(source).get(0).help().orElseThrow()).contains(advice);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "void Wave(); class A { void F() { $Wave() message; } }",
        "retadd int Weight(); class A { int F() { return $Weight(); } }",
        "void Drown(); depend @Destructor << Drown; class A { void F() { $Drown(); @Destructor(); }"
            + " }",
        "class A { void F() { $G(p = 1); } } class B { void $G(int p) {} } depend A << B;",
        "void Harm(), Burn(); depend Harm << Burn; class A { void $Harm() { $Burn(); } }",
        "param name heat; depend A.G.p << heat; class A { void G(int p) { G($heat = 1.5); } }",
        "class name L, R, D; depend {L, R} << D; class A { void F(L l) { R r = l; } }",
        "class A { int F(int n) { while (true) { if (n) return 1; } } int G(int n) { if (n) return"
            + " 1; else return 2; } }",
        "enum E { X, Y } class A { int F(E e) { switch (e) { case $E.X: return 1; case $E.Y: return"
            + " 2; } } }",
        "class A { direct int[] Add(int[] a) { a->AddLast(1); return a; } void F() { int[] a; a ="
            + " Add(a); } }",
        "class A { direct void Add(int[] a) { if (a) a->AddLast(1); } void F() { int[] a; Add(a); }"
            + " }",
        "class A { direct void Add(int[] a) { a->AddLast(1); } void F() { int[] a; a->Clear();"
            + " Add(a); } }"
      })
  void aCorrectProgramDrawsNoWarning(String source) {
    assertThat(Projects.diagnostics(source)).isEmpty();
  }

  @Test
  void aMemberArrayThatNothingSetsIsLostToo() {
    assertThat(
            Projects.codes(
                "class A { int[] list; void Add(int[] a) { a += {1}; } void F() { Add(a = list); }"
                    + " }"))
        .containsExactly("lost-array");
  }

  @Test
  void constantsFollowTheRunTimeRules() {
    TypeInformation types =
        Projects.valid(
                "class A { constv int Round = -2.5, Wrap = 2147483647 + 1, Shift = 1 << 33, Huge ="
                    + " 1e30; constv char Low = 65601; }")
            .types();
    Stream<Constant> values =
        Stream.of("Round", "Wrap", "Shift", "Huge", "Low")
            .map(name -> types.constants().get(Projects.name(types, "$A." + name)));
    assertThat(values.map(value -> ((Constant.Int) value).value()).toList())
        .containsExactly(-2, Integer.MIN_VALUE, 2, Integer.MAX_VALUE, 65)
        .inOrder();
  }

  @Test
  void flagsOnABlockPassToItsVariablesAndAreOred() {
    TypeInformation types =
        Projects.valid(
                "flags enum F { X = 1, Y = 2, Z = 4 } F @Attribute.VarFlag; class A [VarFlag = 1] {"
                    + " group G [VarFlag = 2] { int v [VarFlag = 4]; } }")
            .types();
    Member variable = types.classInfo(Projects.name(types, "$A")).variables().get(0);
    assertThat(types.attributes().ofItems().get(variable).values())
        .containsExactly(new Constant.Int(7));
  }
}
