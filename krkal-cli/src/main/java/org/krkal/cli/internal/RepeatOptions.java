package org.krkal.cli.internal;

import java.io.IOException;
import org.krkal.build.BuildRequest;
import org.krkal.build.BuildResult;
import org.krkal.build.KrkalBuild;
import org.krkal.filesystem.FileProblems;
import org.krkal.lexer.diag.UsageException;
import picocli.CommandLine.Option;

/**
 * The options of the commands that people run after every edit, and the loop that watches for one.
 */
final class RepeatOptions {
  @Option(names = "--watch", description = "Do it again whenever an input changes.")
  private boolean watch;

  @Option(names = "--timings", description = "Print how long each phase took.")
  private boolean timings;

  /** What a command does with each build that succeeds. */
  @FunctionalInterface
  interface Sequel {
    Sequel NONE = result -> {};

    void follow(BuildResult result) throws IOException;

    /** Whether to build again, though no file that the last build read has changed. */
    default boolean isOutOfDate() {
      return false;
    }
  }

  /** Only a project's files are watched, and not those that it may have been converted from. */
  void requireWatchable(ProjectOptions project, Shell shell) throws IOException, UsageException {
    if (watch && project.classicGame(shell).isPresent()) {
      throw new UsageException(
          "--watch does not follow the files of Krkal 2; `krkalc migrate` makes a project to edit");
    }
  }

  /** Builds once, or under {@code --watch} until the process is stopped. */
  int run(BuildRequest request, ProjectOptions project, Shell shell, Sequel sequel)
      throws IOException, InterruptedException, UsageException {
    KrkalBuild build = shell.newBuild(request);
    for (boolean isFirst = true; ; isFirst = false) {
      boolean succeeded = false;
      try {
        succeeded = runOnce(build, project, shell, sequel);
      } catch (UsageException refused) {
        project.print(refused.reports(), shell);
        // A wrong command line is not mended by an edit.
        if (!watch || (isFirst && refused.reports().isEmpty())) {
          throw refused;
        }
        shell.say(String.valueOf(refused.getMessage()));
      } catch (IOException problem) {
        if (!watch) {
          throw problem;
        }
        shell.say(FileProblems.describe(problem));
      }
      if (!watch) {
        return succeeded ? ExitStatus.OK : ExitStatus.PROGRAM_ERRORS;
      }
      shell.say((succeeded ? "done" : "failed") + "; watching for changes");
      build.awaitChange(sequel::isOutOfDate);
    }
  }

  private boolean runOnce(KrkalBuild build, ProjectOptions project, Shell shell, Sequel sequel)
      throws IOException, UsageException {
    BuildResult result;
    try (BuildDisplay display = new BuildDisplay(project, shell)) {
      result = build.run(display);
      if (timings) {
        display.printTimings();
      }
    }
    if (result.succeeded()) {
      sequel.follow(result);
    }
    return result.succeeded();
  }
}
