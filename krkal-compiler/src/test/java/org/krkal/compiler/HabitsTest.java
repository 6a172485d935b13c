package org.krkal.compiler;

import static com.google.common.truth.Truth.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;
import org.krkal.lexer.diag.Diagnostic;

/** Each habit from another language draws one error, and its fix leaves a sound program. */
class HabitsTest {
  private static final String WORLD =
      """
      enum Colour { Red, Green }
      class Animal { int hp; static int born; void Speak() {} int Legs() { return 4; } }
      depend Animal << Dog;
      class Dog { void @Constructor(int age = 1) {} void Hit(int power, string why = null) {} }
      """;

  private final Mending project = new Mending(Mending.LIBRARY);

  private static String inBody(String statements) {
    return WORLD
        + "class Game { static Dog pet; int n; double d; char c; string s; int[] a; int[][] g; Dog"
        + " dog; Dog[] dogs; object o; void F() { "
        + statements
        + " } }";
  }

  @ParameterizedTest
  @CsvFileSource(
      resources = "statement-habits.txt",
      delimiterString = " ==> ",
      quoteCharacter = '`')
  void aStatementIsMended(String wrong, String right) {
    project.assertMends(inBody(wrong), inBody(right));
  }

  @ParameterizedTest
  @CsvFileSource(
      resources = "declaration-habits.txt",
      delimiterString = " ==> ",
      quoteCharacter = '`')
  void aDeclarationIsMended(String wrong, String right) {
    project.assertMends(WORLD + wrong.replace('¶', '\n'), WORLD + right.replace('¶', '\n'));
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " ==> ",
      quoteCharacter = '`',
      textBlock =
          """
          try { n++; } catch (Exception e) { n--; } finally { n = 0; } ==> return a result
          throw new Failure("x"); ==> return a result
          Dictionary<int, int> table = new Dictionary<int, int>(); ==> holds objects by text
          if (o is Dog found) n++; ==> `Dog found = o;`
          n = ((Dog)o)->Legs(); ==> in a variable of type `Dog`
          n = dog.Wings; ==> but then `Wings` is not declared
          n = dog?.hp; ==> test first
          switch (s) { case "a": break; } ==> @Text.Equals
          var later; ==> ``
          """)
  void whatNoToolCanMendGetsAdviceAlone(String statement, String advice) {
    Diagnostic error = project.onlyReport(inBody(statement));

    assertThat(error.help().orElse("")).contains(advice);
    assertThat(error.fix()).isEmpty();
  }

  @Test
  void theHelpShowsTheLastStepAndNotTheFirst() {
    assertThat(project.onlyReport(inBody("n = a.Length;")).help().orElseThrow())
        .endsWith("write `n = a->GetCount();`");
  }

  @Test
  void habitsInOneStatementShareAFixThatMendsThemAll() {
    String wrong = inBody("var size = a.Length;");

    List<Diagnostic> errors = project.compile(wrong).diagnostics();

    assertThat(errors.stream().map(error -> project.apply(wrong, error)).toList())
        .containsExactly(inBody("int size = a->GetCount();"), inBody("int size = a->GetCount();"));
  }

  @Test
  void printingUsesWhatTheProjectIncludes() {
    String game = "class G { void F(int n) { %s; } }";

    new Mending("include \"System.Basic_C034_CA74_46A3_FAEE.kc\" FF4C_9AC4_7717_92B5;")
        .assertMends(
            game.formatted("printf(\"%d left\\n\", n)"),
            game.formatted("@Error.PrintDebugMessage(text = n->ToString() + \" left\")"));
    assertThat(new Mending("").onlyReport(game.formatted("print(\"x\")")).help().orElseThrow())
        .contains("include \"System.Standard");
  }

  @Test
  void anEnumMemberIsCalledThat() {
    assertThat(project.onlyReport(inBody("n = Colour.Red;")).help().orElseThrow())
        .startsWith("the enum member needs its sign");
    assertThat(project.onlyReport(inBody("$Colour.Red();")).message())
        .contains("is an enum member");
  }

  @Test
  void theWordsOfOtherLanguagesAreStillNames() {
    project.assertClean(
        """
        class var {} class bool {} class name delete;
        class G {
          int base, List, is, cout, const;
          void print(int len) {} int Add() { return 1; } void Destroy() {}
          void F(G g) { var x; bool y; delete z; print(len = g->Add()); g->Destroy(); cout << is; List < base > const; }
        }
        """);
  }
}
