package org.krkal.compiler.assist;

import static com.google.common.truth.Truth.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.krkal.compiler.Projects;
import org.krkal.compiler.dialect.Dialect;
import org.krkal.filesystem.SourceFile;
import org.krkal.lexer.diag.Span;

class AnalyzerTest {
  private static final Path FILE = Path.of("T.kcp");
  private static final String WORLD =
      """
      depend Warm << Lava;
      class Warm { int heat; Warm[] near; void Glow(int power, string $why) {} }
      class Lava {
        static int count;
        void @Constructor(int Lava.depth) {}
        direct Lava Next(int a, double b) { return this; }
        void Flow(Warm other) { BODY }
      }
      param name why;
      """;

  private final Analyzer analyzer = new Analyzer(FILE, List.of(), Dialect.STANDARD);

  private static Span cursor(String body) {
    String text = Projects.HEAD + WORLD.replace("BODY", body);
    int offset = Math.max(0, text.indexOf('|'));
    return new Span(new SourceFile(FILE, text.replace("|", "")), offset, offset);
  }

  private Analysis analyse(Span cursor) throws IOException {
    return analyzer.analyse(path -> cursor.file());
  }

  private List<String> complete(String body) throws IOException {
    analyse(cursor(""));
    return analyse(cursor(body)).completions(cursor(body)).stream().map(Completion::text).toList();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      textBlock =
          """
          he|                                   ~ $Warm.heat     ~ heat
          co|                                   ~ count          ~ $Lava.count
          other->|                              ~ heat           ~ Next
          this->|                               ~ $Warm.Glow     ~ Glow
          if (other->near[0]->near->|           ~ AddLast        ~ heat
          Next(1, 2)->Next(3, 4)->|             ~ Next           ~ AddLast
          new Lava()->|                         ~ $Warm.near     ~ count
          foreach (Lava l in x) { if (a) l->|   ~ Next           ~ heat
          if (other) other->|                   ~ Glow           ~ Next
          other->Glow(|                         ~ 'power = '     ~ other
          other->Glow(power = 1, |              ~ '$why = '      ~ other
          other->Glow(power = |                 ~ other          ~ 'power = '
          new Lava(|                            ~ 'Lava.depth = ' ~ other
          Next(|                                ~ other          ~ 'a = '
          int a, b = 2; { int c; } |            ~ b              ~ c
          for (int i = 0; i < 2; i++) i++; |    ~ other          ~ i
          x = new |                             ~ Warm           ~ $Warm
          if (this <= |                         ~ $Warm          ~ Warm
          Wa|                                   ~ Warm           ~ Lava
          $Warm.|                               ~ $Warm.heat     ~ $Lava.count
          @Ma|                                  ~ @Main          ~ $Warm
          """)
  void completesAsTheNamingContextRequires(String body, String offered, String withheld)
      throws IOException {
    List<String> texts = complete(body);
    assertThat(texts).contains(offered);
    assertThat(texts).doesNotContain(withheld);
  }

  @ParameterizedTest
  @ValueSource(strings = {"// he|\n", "string s = \"he|", "/* he|", "int x = 1.|"})
  void offersNothingInText(String body) throws IOException {
    assertThat(complete(body)).isEmpty();
  }

  @Test
  void answersAtEveryPositionOfEveryHalfWrittenFile() throws IOException {
    String whole =
        cursor("foreach (Warm w in $Warm.near) w->Glow(power = {1}[0]) timed 5;").file().text();
    int answered = 0;
    for (int end = Projects.HEAD.length(); end <= whole.length(); end++) {
      Span cursor = new Span(new SourceFile(FILE, whole.substring(0, end)), end, end);
      Analysis analysis = analyse(cursor);
      answered +=
          analysis.completions(cursor).size() + analysis.callHelp(cursor).stream().count() > 0
              ? 1
              : 0;
    }
    assertThat(answered).isGreaterThan(whole.length() / 2);
  }

  @Test
  void helpFollowsPositionsInDirectCallsAndNamesInSafeOnes() throws IOException {
    assertThat(activeParameter("Next(Next(1, 2), |")).isEqualTo("double b");
    assertThat(activeParameter("other->Glow($why = |")).isEqualTo("string $why");
    assertThat(activeParameter("other->near->Insert(0, |")).isEqualTo("Warm element");
  }

  private String activeParameter(String body) throws IOException {
    CallHelp.Signature signature =
        analyse(cursor(body)).callHelp(cursor(body)).orElseThrow().signatures().get(0);
    return signature.parameters().get(signature.active().orElseThrow());
  }

  @Test
  void aPrefixIsAUseOfItsClass() throws IOException {
    Span cursor = cursor("$Wa|rm.heat++;");
    Analysis analysis = analyse(cursor);
    assertThat(analysis.occurrencesOf(analysis.occurrenceAt(cursor).orElseThrow())).hasSize(5);
  }

  @Test
  void anEditedBodyGivesTheOccurrencesOfAFreshAnalysis() throws IOException {
    analyse(cursor("int old = count;"));
    Span cursor = cursor("\n\nint twice = other->heat * 2; other->Glow(power = twice);");
    Analysis fresh = new Analyzer(FILE, List.of(), Dialect.STANDARD).analyse(path -> cursor.file());
    assertThat(describe(analyse(cursor), cursor.file())).isEqualTo(describe(fresh, cursor.file()));
  }

  private static List<String> describe(Analysis analysis, SourceFile file) {
    return analysis.occurrences(file).stream()
        .map(
            use ->
                use.span()
                    + " "
                    + use.name()
                    + use.isDeclaration()
                    + use.local().map(local -> analysis.current(local.span())))
        .toList();
  }
}
