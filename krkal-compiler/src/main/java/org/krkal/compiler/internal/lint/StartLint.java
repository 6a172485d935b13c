package org.krkal.compiler.internal.lint;

import com.google.common.collect.Iterables;
import java.util.List;
import java.util.Optional;
import org.krkal.compiler.internal.declare.Declarations;
import org.krkal.compiler.internal.include.ParsedFile;
import org.krkal.compiler.model.KnownNames;
import org.krkal.compiler.model.KsidName;
import org.krkal.compiler.model.NameGraph;
import org.krkal.filesystem.SourceFile;
import org.krkal.lexer.diag.Code;
import org.krkal.lexer.diag.Diagnostic;
import org.krkal.lexer.diag.Span;
import org.krkal.lexer.internal.tree.HeaderSyntax;

/** Warns of a project in which a run would find nothing to start with. */
public final class StartLint {
  private StartLint() {}

  /** The warning, unless one of {@code others} already says that the method is misnamed. */
  public static Optional<Diagnostic> check(
      Declarations declarations, NameGraph graph, List<Diagnostic> others) {
    ParsedFile project = declarations.files().reverse().get(0).syntax();
    HeaderSyntax header = project.header();
    KsidName start =
        header.flags().contains(HeaderSyntax.Flag.GENERATESDATA)
            ? KnownNames.CREATE_DATA
            : KnownNames.MAIN;
    if (Iterables.any(
            declarations.staticSafeBodies(), body -> graph.isAtOrBelow(start, body.name()))
        || others.stream().anyMatch(report -> SystemNameLint.suggests(report, start))) {
      return Optional.empty();
    }
    SourceFile file = project.unit().file();
    Span end = new Span(file, file.text().length(), file.text().length());
    String method = "static void " + start + "() {}";
    String lineEnd = file.text().contains("\r\n") ? "\r\n" : "\n";
    return Optional.of(
        Diagnostic.of(
                Code.NO_MAIN,
                header.sections().getOrDefault("#head", Span.startOf(file)),
                "no class has a body for `" + start + "`, so a run starts nothing")
            .withFix(
                "add `" + method + "` to a class",
                end,
                String.join(lineEnd, "", "class @Static {", "  " + method, "}", "")));
  }
}
