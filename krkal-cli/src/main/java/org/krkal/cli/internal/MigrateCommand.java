package org.krkal.cli.internal;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.krkal.cli.internal.report.TextReport;
import org.krkal.lexer.diag.Outcome;
import org.krkal.lexer.diag.UsageException;
import org.krkal.migrate.MigratedProject;
import org.krkal.migrate.Migration;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code krkalc migrate}. */
@Command(description = "Translate a Krkal C 2.0 script and its includes to a 3.0 project.")
final class MigrateCommand implements Callable<Integer> {
  private final Shell shell;

  @Parameters(paramLabel = "SCRIPT", description = "The outermost 2.0 script.")
  private Path script = Path.of("");

  @Option(
      names = "-o",
      paramLabel = "DIR",
      required = true,
      description = "Write the project here.")
  private Path folder = Path.of("");

  @Option(names = "--force", description = "Replace files in DIR, though never a 2.0 script.")
  private boolean force;

  MigrateCommand(Shell shell) {
    this.shell = shell;
  }

  @Override
  public Integer call() throws IOException, UsageException {
    if (Files.isDirectory(script)) {
      throw new UsageException(
          script + " is a folder; name the script in it that includes the rest");
    }
    Outcome<Optional<MigratedProject>> outcome = Migration.of(script);
    if (!outcome.diagnostics().isEmpty()) {
      new TextReport(shell.wantsColour()).print(outcome.diagnostics(), shell.err());
    }
    if (outcome.value().isPresent()) {
      MigratedProject project = outcome.value().get();
      project.writeTo(
          folder, force ? MigratedProject.Existing.REPLACE : MigratedProject.Existing.REFUSE);
      report(project, shell.out());
    }
    return ExitStatus.of(outcome.value());
  }

  private void report(MigratedProject project, PrintWriter out) {
    int count = project.originals().size();
    out.println(
        "Migrated "
            + (count == 1 ? "1 script" : count + " scripts")
            + " to "
            + folder.resolve(project.projectFile()));
    if (project.engineServices().isEmpty()) {
      out.println("It uses no service of the 2.0 engine.");
      return;
    }
    out.println("It uses these services of the 2.0 engine, which are not provided.");
    out.println("Until an engine gives them bodies, they do nothing and give 0:");
    project.engineServices().forEach(service -> out.println("  " + service));
  }
}
