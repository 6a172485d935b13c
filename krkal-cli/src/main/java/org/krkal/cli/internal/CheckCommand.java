package org.krkal.cli.internal;

import java.io.IOException;
import java.util.concurrent.Callable;
import org.krkal.build.BuildRequest;
import org.krkal.build.Goal;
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
    BuildRequest request = project.request(shell).goal(Goal.CHECK).build();
    return repeat.run(request, project, shell, RepeatOptions.Sequel.NONE);
  }
}
