package org.krkal.lexer.internal.parse;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.krkal.filesystem.SourceFile;
import org.krkal.lexer.diag.Diagnostic;
import org.krkal.lexer.diag.Outcome;
import org.krkal.lexer.diag.Span;
import org.krkal.lexer.internal.tree.DeclarationSyntax;
import org.krkal.lexer.internal.tree.DeclarationsSyntax;
import org.krkal.lexer.internal.tree.ExprSyntax;
import org.krkal.lexer.internal.tree.HeaderSyntax;
import org.krkal.lexer.internal.tree.NameSyntax;
import org.krkal.lexer.internal.tree.StmtSyntax;

class SyntaxParserTest {
  private static final String HEAD = "#head { version 1000_0000_0000_0001; }\n";

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "a - b - c; ((a - b) - c)",
        "a + b * c << d; ((a + (b * c)) << d)",
        "a | b ^ c & d == e; (a | (b ^ (c & (d == e))))",
        "a = b += c; (a = (b = c))",
        "a = b || c ? d : e ? f : g; (a = ((b || c) ? d : (e ? f : g)))",
        "-a->b[c]++ * &d; (-a->b[c]++ * &d)"
      })
  void operatorsBindAsTheLanguageSays(String source, String expected) {
    assertThat(
            bracket(((StmtSyntax.Evaluate) statements(source + ";").value().get(0)).expression()))
        .isEqualTo(expected);
  }

  @Test
  void timedTakesAWholeExpression() {
    ExprSyntax.Call call =
        (ExprSyntax.Call)
            ((StmtSyntax.Evaluate) statements("F() timed a + b * c;").value().get(0)).expression();
    assertThat(bracket(call.delivery().operand())).isEqualTo("(a + (b * c))");
  }

  @Test
  void eachBrokenStatementIsOneErrorAndTheOthersAreKept() {
    Outcome<List<StmtSyntax>> parsed =
        statements(
"""
int a = ;
b++;
for (x y z; ; ) { c++; }
: d;
if (e) { f g h; } else i++;
j = {1, , 2};
k++;\
""");
    assertThat(parsed.diagnostics().stream().map(error -> error.span().line()).toList())
        .containsExactly(1, 3, 4, 5, 6)
        .inOrder();
    assertThat(
            parsed.value().stream()
                .filter(StmtSyntax.Evaluate.class::isInstance)
                .map(kept -> kept.span().text())
                .toList())
        .containsExactly("b++", "k++");
  }

  @Test
  void aMissingSemicolonIsBlamedOnTheLineThatLacksIt() {
    Diagnostic error = statements("a = 1\n\nb = 2;").diagnostics().get(0);
    assertThat(error.toString()).isEqualTo("T.kc:1:7: error[syntax]: expected `;` before `b`");
  }

  @Test
  void bodiesAreSkippedWithoutBeingParsed() {
    Outcome<DeclarationsSyntax> parsed =
        declarations(
            "class A { void F() { this is ) nonsense \"}\" '}' @\"\\\" /* } */ } int[] x = {1}; }");
    assertThat(parsed.diagnostics()).isEmpty();
    assertThat(members(parsed)).containsExactly("F", "x").inOrder();
  }

  @Test
  void anExternBodyEndsWhereCppSays() {
    Outcome<DeclarationsSyntax> parsed =
        declarations(
"""
class A { extern void F() { int n = 1'000; auto s = R\"x(})\")x\"; // \\\n }\s
} int after; }\
""");
    assertThat(parsed.diagnostics()).isEmpty();
    assertThat(members(parsed)).containsExactly("F", "after").inOrder();
  }

  @Test
  void aBrokenMemberIsDroppedAndItsIdentifiersAreRemembered() {
    Outcome<DeclarationsSyntax> parsed =
        declarations(
            "class A { int a; void Broken(int) { } int b [UserName = ; Comment = 1]; int c; }");
    assertThat(parsed.diagnostics()).hasSize(2);
    assertThat(members(parsed)).containsExactly("a", "c").inOrder();
    assertThat(parsed.value().lostIdentifiers()).containsAtLeast("Broken", "b");
  }

  @Test
  void bothSpellingsOfANameHaveTheSameParts() {
    List<StmtSyntax> both =
        statements(
                "$A$a000_0000_0000_0001.b$1E1A_0000_0000_0002;"
                    + " _KSId_A_A000_0000_0000_0001__M_b_1e1a_0000_0000_0002;")
            .value();
    List<NameSyntax> names =
        both.stream()
            .map(
                statement ->
                    ((ExprSyntax.Identifier) ((StmtSyntax.Evaluate) statement).expression()).name())
            .toList();
    assertThat(names.get(1).parts()).isEqualTo(names.get(0).parts());
    assertThat(names.get(1).parts().get(1).version().toString()).isEqualTo("1E1A_0000_0000_0002");
  }

  @Test
  void aFileOfTheOlderLanguageGetsOneMessage() {
    Outcome<HeaderSyntax> header =
        SyntaxParser.header(
            file(
"""
#head
game Krkal
version 0001_FFFF_0001_0001
include a.kc
#endhead
object o {}\
"""));
    assertThat(header.diagnostics()).hasSize(1);
    assertThat(header.diagnostics().get(0).message()).contains("Krkal C 2.0");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "class A {}",
        "#head {",
        "#head { }",
        "#head { version; }",
        "#head { version 1000_0000_0000_0001 }",
        "#head { colour red; }",
        "#names {}"
      })
  void aHeaderWithoutASoundVersionIsAnError(String text) {
    assertThat(SyntaxParser.header(file(text)).hasErrors()).isTrue();
  }

  @Test
  void everyTruncationOfAFileIsReportedOrParsed() {
    String whole =
"""
enum E { A = 1 }
depend {A, B} << C;
new void name A B [x = \"y\"] { }
class A { group G { int a = {1}[0]; } void F(int p = 1) { } }\
""";
    for (int length = 1; length < whole.length(); length++) {
      String part = whole.substring(0, length).strip();
      boolean endsADeclaration = whole.startsWith("\n", part.length());
      assertWithMessage("%s", part)
          .that(declarations(part).hasErrors())
          .isEqualTo(!endsADeclaration);
    }
  }

  private static SourceFile file(String text) {
    return new SourceFile(Path.of("T.kc"), text);
  }

  private static Outcome<List<StmtSyntax>> statements(String text) {
    SourceFile file = file("{" + text + "}");
    return SyntaxParser.body(new Span(file, 0, file.text().length()))
        .map(block -> ((StmtSyntax.Block) block).statements());
  }

  private static Outcome<DeclarationsSyntax> declarations(String text) {
    SourceFile file = file(HEAD + text);
    return SyntaxParser.declarations(file, SyntaxParser.header(file).value());
  }

  private static List<String> members(Outcome<DeclarationsSyntax> parsed) {
    return ((DeclarationSyntax.ClassBlock) parsed.value().declarations().get(0))
        .members().stream().map(member -> member.declarator().name().toString()).toList();
  }

  private static String bracket(ExprSyntax expression) {
    if (expression instanceof ExprSyntax.Binary binary) {
      return "("
          + bracket(binary.left())
          + " "
          + binary.operator().symbol()
          + " "
          + bracket(binary.right())
          + ")";
    }
    if (expression instanceof ExprSyntax.Assignment assignment) {
      return "(" + bracket(assignment.target()) + " = " + bracket(assignment.value()) + ")";
    }
    if (expression instanceof ExprSyntax.Conditional choice) {
      return "("
          + bracket(choice.condition())
          + " ? "
          + bracket(choice.then())
          + " : "
          + bracket(choice.otherwise())
          + ")";
    }
    return expression.span().text();
  }
}
