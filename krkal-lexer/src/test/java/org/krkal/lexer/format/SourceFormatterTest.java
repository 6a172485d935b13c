package org.krkal.lexer.format;

import static com.google.common.truth.Truth.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.krkal.filesystem.BundledText;
import org.krkal.filesystem.SourceFile;
import org.krkal.lexer.diag.Outcome;

class SourceFormatterTest {
  private static final String HEAD = "#head {\n  version 1000_0000_0000_0001;\n}\n\n";
  private static final String STYLE = BundledText.read(SourceFormatterTest.class, "Style.kc");

  private static Outcome<String> attempt(String text) {
    return SourceFormatter.format(new SourceFile(Path.of("Game.kcp"), text));
  }

  private static String format(String text) {
    Outcome<String> formatted = attempt(text);
    assertThat(formatted.diagnostics()).isEmpty();
    return formatted.value();
  }

  @Test
  void theSampleOfTheStyleIsRestoredFromLinesWithoutIndentation() {
    // These three lines go on with an extern body, a comment and a string.
    String flat = STYLE.replaceAll("(?m)^ +(?! |of two lines|text\")", "");
    assertThat(flat).isNotEqualTo(STYLE);
    assertThat(format(flat)).isEqualTo(STYLE);
  }

  @Test
  void lineBreaksOfTheSourceDoNotMatter() {
    String code =
        "class A { int x = 1 ; int F ( int a ) { if ( a ) { return - a ; } return x ; } }";
    String expected =
        """
        class A {
          int x = 1;

          int F(int a) {
            if (a) {
              return -a;
            }
            return x;
          }
        }
        """;
    assertThat(format(HEAD + code)).isEqualTo(HEAD + expected);
    assertThat(format(HEAD + code.replace(' ', '\n'))).isEqualTo(HEAD + expected);
  }

  @ParameterizedTest
  @ValueSource(strings = {"\r\n", "\r"})
  void newLinesEndAsTheOthersDo(String lineEnd) {
    assertThat(format(HEAD.replace("\n", lineEnd) + "class A{int x;}"))
        .isEqualTo((HEAD + "class A {\n  int x;\n}\n").replace("\n", lineEnd));
  }

  @Test
  void eachLineKeepsItsOwnEnd() {
    assertThat(format(HEAD + "int  a;\r\nint  b;\nint  c;\r"))
        .isEqualTo(HEAD + "int a;\r\nint b;\nint c;\r");
  }

  @Test
  void aValueThatCannotFitWholeStillStartsWhereItsFirstPartDoes() {
    String part = "\"" + "x".repeat(88) + "\"";
    assertThat(format(HEAD + "class A { string text = " + part + " + " + part + "; }"))
        .contains("  string text =\n      " + part + " +\n          " + part + ";\n");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "class A {  int x }",
        "class A {  void F() { x = ; } }",
        "class A {  group G { void F() { ) } } }",
        "new A  B { x = ; }",
        "class A {  extern void F() { { }",
        "/*  never closed",
        "class A {  string s = \"open; }"
      })
  void aSyntaxErrorAnywhereLeavesTheTextAlone(String code) {
    Outcome<String> result = attempt(HEAD + code);
    assertThat(result.hasErrors()).isTrue();
    assertThat(result.value()).isEqualTo(HEAD + code);
  }

  @Test
  void aLineThatAllowsAWarningStaysWhole() {
    String code =
        """
        class A {
          void F() { x *= 0.5; y = 1; }  // krkalc: allow lost-fraction

          // krkalc: allow lost-fraction
          void G() { x *= 0.5; y = 1; }
        }
        """;
    assertThat(format(HEAD + code.replace(" = ", "="))).isEqualTo(HEAD + code);
  }

  @Test
  void aLongChainOfOperatorsIsWrapped() {
    String formatted = format(HEAD + "class A { int x = 1" + "+1".repeat(200) + "; }");
    assertThat(formatted.lines().mapToInt(String::length).max().orElseThrow())
        .isAtMost(SourceFormatter.WIDTH);
  }
}
