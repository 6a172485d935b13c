package org.krkal.build;

import static com.google.common.truth.Truth.assertThat;

import com.google.common.collect.ImmutableList;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.krkal.compiler.model.SourceUnit;
import org.krkal.filesystem.SourceFile;
import org.krkal.lexer.diag.Code;
import org.krkal.lexer.diag.Diagnostic;
import org.krkal.lexer.diag.Outcome;
import org.krkal.lexer.diag.Span;
import org.krkal.lexer.token.Version;

class KeptWarningsTest {
  private static final SourceFile FIRST = new SourceFile(Path.of("a.kc"), "one two");
  private static final SourceFile SECOND = new SourceFile(Path.of("b.kc"), "three");

  private static KeptWarnings keeper() {
    return new KeptWarnings(
        new Outcome<>(ImmutableList.of(unitOf(FIRST), unitOf(SECOND)), ImmutableList.of()));
  }

  private static SourceUnit unitOf(SourceFile file) {
    Version version = Version.parse("1000_0000_0000_0001");
    return new SourceUnit(file, version, version, false, false);
  }

  @Test
  void everyPartOfAWarningComesBack() {
    List<Diagnostic> warnings =
        List.of(
            Diagnostic.of(Code.OLD_NAME, new Span(SECOND, 1, 4), "kůň + 100%\nof two lines")
                .withNote(new Span(FIRST, 0, 3), "here")
                .withFix("delete it", new Span(FIRST, 4, 7), ""),
            Diagnostic.of(Code.LOST_ARRAY, Span.startOf(FIRST), "note").withHelp("help"));
    assertThat(keeper().read(keeper().write(warnings).get())).isEqualTo(warnings);
  }

  @Test
  void aWarningAboutAnotherFileIsNotKept() {
    Span elsewhere = Span.startOf(new SourceFile(Path.of("c.kc"), ""));
    assertThat(keeper().write(List.of(Diagnostic.of(Code.OLD_NAME, elsewhere, "")))).isEmpty();
  }
}
