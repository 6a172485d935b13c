package org.krkal.cpp.internal.text;

import static com.google.common.truth.Truth.assertThat;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.krkal.filesystem.SourceFile;
import org.krkal.lexer.diag.Span;

class CodeWriterTest {
  private static final SourceFile FILE = new SourceFile(Path.of("T.kcp"), "a\nb\nc\n");
  private static final Pattern LITERAL = Pattern.compile("(u?)\"([^\"\n]*)\"");
  private static final Pattern UNIT = Pattern.compile("\\\\x(\\p{XDigit}+)|\\\\([0-7]{1,3})|.");

  private final CodeWriter out = new CodeWriter();

  @Test
  void bracesDecideTheIndentation() {
    out.write("if ($L) {", "a").write("f();\n} else {\ng();\n}");
    assertThat(out.toString()).isEqualTo("if (a) {\n  f();\n} else {\n  g();\n}\n");
  }

  @Test
  void aLongLineBreaksAtItsOutermostComma() {
    String inner = CppFormat.cpp("g($L)", Collections.nCopies(7, "argument"));
    out.write("f($1L, $1L);", inner);
    assertThat(lines()).containsExactly("f(" + inner + ",", "    " + inner + ");").inOrder();
  }

  @Test
  void everyPartOfALongLineBelongsToItsSourceLine() {
    String name = "n".repeat(100);
    out.at(line(2));
    out.write("f($1L, $1L);", name);
    out.at(line(3));
    out.write("g();");
    assertThat(lines())
        .containsExactly(
            "#line 2 \"T.kcp\"", "f(" + name + ",", "#line 2", "    " + name + ");", "g();")
        .inOrder();
  }

  @Test
  void aBlockStaysOnOneLineOnlyIfItsSourceDoes() {
    for (int line : List.of(1, 2)) {
      out.at(line(line));
      out.write("if (a) {");
      out.at(line(2 * line - 1));
      out.write("f();\n}");
    }
    assertThat(lines())
        .containsExactly("#line 1 \"T.kcp\"", "if (a) { f(); }", "if (a) {", "  f();", "}")
        .inOrder();
  }

  @Test
  void aContinuationKeepsItsLinesWhenOthersGoBeforeIt() {
    out.at(line(1));
    out.write("void f() {");
    CodeWriter body = out.continuation();
    body.at(line(2));
    body.write("g();");
    out.write("Int t1{};");
    out.append(body);
    assertThat(out.toString()).endsWith("  Int t1{};\n#line 2\n  g();\n");
  }

  @Test
  void longLiteralsAreCutOnlyBetweenCharacters() {
    Random random = new Random(1);
    String alphabet = "ab19 ,;({'\"\\?\n\0é€";
    for (int round = 0; round < 300; round++) {
      String text =
          random
              .ints(round, 0, alphabet.length())
              .mapToObj(i -> alphabet.substring(i, i + 1))
              .collect(joining());
      CodeWriter writer = new CodeWriter();
      writer.write("f(u' ', u'(', $L, $S);", CppLiterals.utf16(text), text);
      assertThat(writer.toString()).doesNotContainMatch(".{121}");
      assertThat(decodeLiterals(writer.toString(), true)).isEqualTo(text);
      assertThat(decodeLiterals(writer.toString(), false))
          .isEqualTo(new String(text.getBytes(UTF_8), ISO_8859_1));
    }
  }

  /** The code units of all UTF-16 literals, or of all others, as a C++ compiler reads them. */
  private static String decodeLiterals(String code, boolean isUtf16) {
    return LITERAL
        .matcher(code)
        .results()
        .filter(literal -> literal.group(1).isEmpty() != isUtf16)
        .flatMap(literal -> UNIT.matcher(literal.group(2)).results())
        .map(CodeWriterTest::decodeUnit)
        .collect(joining());
  }

  private static String decodeUnit(MatchResult unit) {
    if (unit.group(1) != null) {
      return Character.toString(Integer.parseInt(unit.group(1), 16));
    }
    return unit.group(2) == null
        ? unit.group()
        : Character.toString(Integer.parseInt(unit.group(2), 8));
  }

  @Test
  void whatCannotBreakStaysWhole() {
    String name = "n".repeat(200);
    out.write("$1L($1L, 1);", name);
    assertThat(lines()).containsExactly(name + "(" + name + ",", "    1);").inOrder();
  }

  @Test
  void noTextLeavesAComment() {
    out.comment("a\nb ??/ é \\");
    assertThat(lines()).containsExactly("// a<U+000A>b <U+003F><U+003F>/ <U+00E9> <U+005C>");
  }

  @Test
  void aLongCommentGoesOnInAnother() {
    out.comment("word ".repeat(30) + "end");
    assertThat(lines())
        .containsExactly("//" + " word".repeat(23), "//" + " word".repeat(7) + " end")
        .inOrder();
  }

  private List<String> lines() {
    return out.toString().lines().toList();
  }

  private static Span line(int number) {
    return new Span(FILE, FILE.startOfLine(number), FILE.startOfLine(number));
  }
}
