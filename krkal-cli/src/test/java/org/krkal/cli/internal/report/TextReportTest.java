package org.krkal.cli.internal.report;

import static com.google.common.truth.Truth.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.krkal.filesystem.SourceFile;
import org.krkal.lexer.diag.Code;
import org.krkal.lexer.diag.Diagnostic;
import org.krkal.lexer.diag.Span;

class TextReportTest {
  @Test
  void underlinesPastTabsAndKeepsSourceFromSteeringTheTerminal() {
    assertThat(new TextReport(false).render(at("\tx = \033[2J bad;", "bad")))
        .isEqualTo(
            """
            T.kc:1:11: error[syntax]: wrong
             1 |     x =  [2J bad;
               |              ^^^
            """);
  }

  @Test
  void cutsALongLineAroundTheMistake() {
    String report =
        new TextReport(false).render(at("x".repeat(5000) + "bad" + "y".repeat(5000), "bad"));
    List<String> lines = report.lines().toList();
    assertThat(report.length()).isLessThan(500);
    assertThat(lines.get(2).indexOf("^^^")).isEqualTo(lines.get(1).indexOf("bad"));
  }

  @Test
  void colourChangesNothingButColour() {
    String coloured = new TextReport(true).render(at("bad", "bad"));
    assertThat(coloured).contains("\033[1;31merror[syntax]");
    assertThat(coloured.replaceAll("\033\\[[0-9;]*m", ""))
        .isEqualTo(new TextReport(false).render(at("bad", "bad")));
  }

  @Test
  void showsARepeatedWarningOnceAndEveryError() {
    SourceFile file = new SourceFile(Path.of("T.kc"), "x\n".repeat(40));
    List<Diagnostic> reports = new ArrayList<>();
    for (int i = 0; i < 40; i++) {
      Code code = i < 36 ? Code.NO_EFFECT : Code.SYNTAX;
      reports.add(
          Diagnostic.of(
              code, new Span(file, 2 * i, 2 * i + 1), i < 20 || i >= 36 ? "same" : "only " + i));
    }
    StringWriter text = new StringWriter();

    new TextReport(false).print(reports, new PrintWriter(text));

    List<String> lines = text.toString().lines().toList();
    assertThat(lines.get(3)).startsWith("   = also: 19 more times, at 2:1, 3:1, ");
    assertThat(lines.stream().filter(line -> line.contains("warning[")).count()).isEqualTo(17);
    assertThat(lines.stream().filter(line -> line.contains("error[")).count()).isEqualTo(4);
    assertThat(lines.stream().filter(line -> line.endsWith("^")).count()).isEqualTo(10 + 4);
  }

  private static Diagnostic at(String text, String culprit) {
    int start = text.indexOf(culprit);
    return Diagnostic.of(
        Code.SYNTAX,
        new Span(new SourceFile(Path.of("T.kc"), text), start, start + culprit.length()),
        "wrong");
  }
}
