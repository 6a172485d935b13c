package org.krkal.cli.internal;

import com.google.common.collect.ImmutableList;
import java.io.IOException;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.krkal.compiler.Compilation;
import org.krkal.lexer.diag.Diagnostic;
import org.krkal.lexer.diag.Outcome;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code krkalc check}. */
@Command(description = "Report mistakes, and write nothing.")
final class CheckCommand implements Callable<Integer> {
  private final Shell shell;

  @Mixin private ProjectOptions project = new ProjectOptions();
  @Mixin private RepeatOptions repeat = new RepeatOptions();

  CheckCommand(Shell shell) {
    this.shell = shell;
  }

  @Override
  public Integer call() throws IOException, InterruptedException {
    return repeat.run(project, shell, this::check);
  }

  private int check(Compilation compilation, Timings timings) throws IOException {
    ImmutableList<Diagnostic> diagnostics = compilation.diagnostics();
    timings.finish("check");
    Optional<Compilation> passed =
        diagnostics.stream().anyMatch(Diagnostic::isError)
            ? Optional.empty()
            : Optional.of(compilation);
    return ExitStatus.of(project.accept(new Outcome<>(passed, diagnostics), shell));
  }
}
