package org.krkal.cli.internal;

import com.google.common.io.MoreFiles;
import com.google.common.io.RecursiveDeleteOption;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.krkal.build.BuildRequest;
import org.krkal.build.Goal;
import org.krkal.classic.ClassicGame.Purpose;
import org.krkal.lexer.diag.UsageException;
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
  public Integer call() throws IOException, InterruptedException, UsageException {
    repeat.requireWatchable(project, shell);
    if (project.classicGame(shell).isEmpty()) {
      return check(project.path(shell));
    }
    // A level has to be converted somewhere, and this command leaves nothing behind.
    Path scratch = Files.createTempDirectory("krkalc-check");
    try {
      Optional<Target> target = Target.of(project, Optional.of(scratch), Purpose.RUN, shell);
      return target.isEmpty() ? ExitStatus.PROGRAM_ERRORS : check(target.get().project());
    } finally {
      MoreFiles.deleteRecursively(scratch, RecursiveDeleteOption.ALLOW_INSECURE);
    }
  }

  private int check(Path projectFile) throws IOException, InterruptedException, UsageException {
    BuildRequest request = project.request(projectFile, shell).goal(Goal.CHECK).build();
    return repeat.run(request, project, shell, RepeatOptions.Sequel.NONE);
  }
}
