package org.krkal.cli.internal;

import com.google.common.base.Stopwatch;
import com.google.common.collect.Comparators;
import java.io.IOException;
import java.time.Duration;
import java.util.Optional;
import org.krkal.compiler.Compilation;
import org.krkal.compiler.KrkalCompiler;
import org.krkal.filesystem.FileProblems;
import picocli.CommandLine.Option;

/**
 * The options of the commands that people run after every edit, and the loop that watches for one.
 */
final class RepeatOptions {
  private static final Duration SHORTEST_PAUSE = Duration.ofMillis(100);

  /** Looking for changes takes at most about one part in this many of a core. */
  private static final int PAUSES_PER_LOOK = 10;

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
      compilation = awaitChange(compilation, project, compiler);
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

  /**
   * Repeats the include search, which also notices a file that appears or takes another's place.
   */
  private static Compilation awaitChange(
      Compilation last, ProjectOptions project, KrkalCompiler compiler)
      throws InterruptedException {
    Duration pause = SHORTEST_PAUSE;
    while (true) {
      Thread.sleep(pause.toMillis());
      Stopwatch look = Stopwatch.createStarted();
      Optional<Compilation> changed =
          attempt(project, compiler).filter(next -> !next.files().equals(last.files()));
      if (changed.isPresent()) {
        return changed.get();
      }
      pause = Comparators.max(SHORTEST_PAUSE, look.elapsed().multipliedBy(PAUSES_PER_LOOK));
    }
  }

  private static Optional<Compilation> attempt(ProjectOptions project, KrkalCompiler compiler) {
    try {
      return Optional.of(project.compile(compiler));
    } catch (IOException beingSaved) {
      return Optional.empty();
    }
  }
}
