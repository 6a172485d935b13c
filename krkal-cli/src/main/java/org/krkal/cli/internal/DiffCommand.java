package org.krkal.cli.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.krkal.compiler.model.TypeInformation;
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
    Optional<TypeInformation> before =
        options.acceptTypes(options.compile(published, shell), shell);
    Optional<TypeInformation> after = options.acceptTypes(options.compile(current, shell), shell);
    if (before.isEmpty() || after.isEmpty()) {
      return ExitStatus.PROGRAM_ERRORS;
    }
    Compatibility report = Compatibility.between(before.get(), after.get());
    shell.print(json ? report.json() : report.text());
    return report.breaches().isEmpty() ? ExitStatus.OK : ExitStatus.PROGRAM_ERRORS;
  }
}
