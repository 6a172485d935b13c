package org.krkal.cli.internal;

import java.io.IOException;
import org.krkal.compiler.Compilation;
import org.krkal.compiler.KrkalCompiler;
import org.krkal.compiler.project.Watcher;
import org.krkal.filesystem.FileProblems;
import picocli.CommandLine.Option;

/**
 * The options of the commands that people run after every edit, and the loop that watches for one.
 */
final class RepeatOptions {

  @Option(names = "--watch", description = "Do it again whenever a source file changes.")
  private boolean watch;

  @Option(names = "--timings", description = "Print how long each phase took.")
  private boolean timings;

  /** One go at a command. It gives an exit status. */
  @FunctionalInterface
  interface Job {
    int run(Compilation compilation, Timings timings) throws IOException;
  }

  /** Runs {@code job} once, or under {@code --watch} until the process is stopped. */
  int run(ProjectOptions project, Shell shell, Job job) throws IOException, InterruptedException {
    Timings clock = new Timings();
    KrkalCompiler compiler = project.compiler(shell);
    Compilation compilation = project.compile(compiler);
    int status = runOnce(job, compilation, clock, shell);
    while (watch) {
      shell
          .err()
          .println(
              "krkalc: "
                  + (status == ExitStatus.OK ? "done" : "failed")
                  + "; watching for changes");
      compilation = Watcher.awaitChange(compilation, () -> project.compile(compiler));
      try {
        status = runOnce(job, compilation, new Timings(), shell);
      } catch (IOException problem) {
        shell.err().println("krkalc: " + FileProblems.describe(problem));
        status = ExitStatus.USAGE_OR_ENVIRONMENT;
      }
    }
    return status;
  }

  private int runOnce(Job job, Compilation compilation, Timings clock, Shell shell)
      throws IOException {
    compilation.files();
    clock.finish("find files");
    int status = job.run(compilation, clock);
    if (timings) {
      clock.print(shell.err());
    }
    return status;
  }
}
