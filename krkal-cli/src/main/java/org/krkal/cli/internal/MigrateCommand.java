package org.krkal.cli.internal;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.krkal.classic.ClassicGame;
import org.krkal.classic.ConvertedGame;
import org.krkal.cli.internal.report.TextReport;
import org.krkal.lexer.diag.Diagnostic;
import org.krkal.lexer.diag.Outcome;
import org.krkal.lexer.diag.UsageException;
import org.krkal.migrate.MigratedProject;
import org.krkal.migrate.Migration;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code krkalc migrate}. */
@Command(description = "Translate a Krkal C 2.0 script, or all of Krkal 2, to a 3.0 project.")
final class MigrateCommand implements Callable<Integer> {
  private final Shell shell;

  @Parameters(
      paramLabel = "SCRIPT",
      description = "The outermost 2.0 script, or the folder of Krkal 2 or of one of its levels.")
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
    Optional<ClassicGame> game = ClassicBuilds.gameAt(script, shell);
    if (game.isPresent()) {
      return migrate(game.get());
    }
    if (Files.isDirectory(script)) {
      throw new UsageException(
          script + " is a folder; name the script in it that includes the rest");
    }
    Outcome<Optional<MigratedProject>> outcome = Migration.of(script);
    print(outcome.diagnostics());
    if (outcome.value().isPresent()) {
      MigratedProject project = outcome.value().get();
      project.writeTo(folder, existing());
      report(project, shell.out());
    }
    return ExitStatus.of(outcome.value());
  }

  private int migrate(ClassicGame game) throws IOException, UsageException {
    ClassicBuilds.requireOutside(game, folder, shell);
    Outcome<Optional<ConvertedGame>> outcome = game.convert();
    print(outcome.diagnostics());
    if (outcome.value().isPresent()) {
      ConvertedGame converted = outcome.value().get();
      converted.writeTo(folder, existing());
      int count = converted.levelCount();
      shell
          .out()
          .println(
              "Migrated " + (count == 1 ? "1 level" : count + " levels") + " to " + folder + ".");
      shell.out().println("With `krkalc play`, each of these offers the levels of its script:");
      converted.projectFiles().forEach(name -> shell.out().println("  " + folder.resolve(name)));
    }
    return ExitStatus.of(outcome.value());
  }

  private MigratedProject.Existing existing() {
    return force ? MigratedProject.Existing.REPLACE : MigratedProject.Existing.REFUSE;
  }

  private void print(List<Diagnostic> reports) {
    if (!reports.isEmpty()) {
      new TextReport(shell.wantsColour()).print(reports, shell.err());
    }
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
