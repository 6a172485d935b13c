package org.krkal.cli.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.krkal.compiler.Compilation;
import org.krkal.inspect.Compatibility;
import org.krkal.lexer.diag.UsageException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code krkalc diff}. */
@Command(
    description =
        "List the changes that would break what others have built on a published project.")
final class DiffCommand implements Callable<Integer> {
  private final Shell shell;
  @Mixin private CompilerOptions options = new CompilerOptions();

  @Parameters(index = "0", paramLabel = "OLD", description = "The project as it was published.")
  private Path published = Path.of("");

  @Parameters(index = "1", paramLabel = "NEW", description = "The project as it is now.")
  private Path current = Path.of("");

  @Option(names = "--json", description = "Answer in JSON.")
  private boolean json;

  DiffCommand(Shell shell) {
    this.shell = shell;
  }

  @Override
  public Integer call() throws IOException, UsageException {
    Compilation before = options.compile(ProjectFiles.at(published, shell), shell);
    boolean isBeforeValid = options.acceptTypes(before, shell).isPresent();
    Compilation after = options.compile(ProjectFiles.at(current, shell), shell);
    boolean isAfterValid = options.acceptTypes(after, shell).isPresent();
    if (!isBeforeValid || !isAfterValid) {
      return ExitStatus.PROGRAM_ERRORS;
    }
    Compatibility report = Compatibility.between(before, after, options.includeFolders());
    if (!json) {
      report.warningText().lines().forEach(shell.err()::println);
    }
    shell.print(json ? report.json() : report.text());
    boolean isDenied = options.deniesWarnings() && !report.warnings().isEmpty();
    return report.breaches().isEmpty() && !isDenied ? ExitStatus.OK : ExitStatus.PROGRAM_ERRORS;
  }
}
