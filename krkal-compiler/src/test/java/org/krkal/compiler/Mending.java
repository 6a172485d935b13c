package org.krkal.compiler;

import static com.google.common.truth.Truth.assertWithMessage;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import org.krkal.filesystem.SourceFile;
import org.krkal.lexer.diag.Diagnostic;

/** Checks that a mistake draws one report, and that its fix leaves none. */
final class Mending {
  static final String STANDARD =
      "include \"System.Standard_6B1E_D47A_90C3_28F5.kc\" 3E92_A5C8_17F0_B46D;";
  static final String LIBRARY =
      STANDARD
          + "include \"SampleSystem_5615_A57B_A943_7EFF.kc\" 1D5B_E586_5718_3379;"
          + "include \"System.Engine_A94D_27E0_5BC1_6F38.kc\" 8C57_F1A2_D93E_04B6;";

  private final KrkalCompiler compiler = new KrkalCompiler();
  private final String head;

  Mending(String includes) {
    head = "#head { version 1000_0000_0000_0001; " + includes + " }\n";
  }

  Compilation compile(String declarations) {
    try {
      return compiler.compile(
          Path.of("T.kcp"), List.of(), path -> new SourceFile(path, head + declarations));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  void assertClean(String declarations) {
    assertWithMessage("%s", declarations).that(compile(declarations).diagnostics()).isEmpty();
  }

  Diagnostic onlyReport(String declarations) {
    List<Diagnostic> reports = compile(declarations).diagnostics();
    assertWithMessage("%s", declarations).that(reports).hasSize(1);
    return reports.get(0);
  }

  /** The declarations after the fix of {@code report}. */
  String apply(String declarations, Diagnostic report) {
    Diagnostic.Fix fix =
        report
            .fix()
            .orElseThrow(() -> new AssertionError("no fix: " + report + " " + report.help()));
    return declarations.substring(0, fix.span().start() - head.length())
        + fix.replacement()
        + declarations.substring(fix.span().end() - head.length());
  }

  /** Gives the one report, whose fix must turn {@code wrong} into {@code right}. */
  Diagnostic assertMends(String wrong, String right) {
    Diagnostic report = onlyReport(wrong);
    assertWithMessage("%s", report).that(apply(wrong, report)).isEqualTo(right);
    assertClean(right);
    return report;
  }
}
