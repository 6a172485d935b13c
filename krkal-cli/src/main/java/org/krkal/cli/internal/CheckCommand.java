package org.krkal.cli.internal;

import java.io.IOException;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code krkalc check}. */
@Command(description = "Report mistakes, and write nothing.")
final class CheckCommand implements Callable<Integer> {
  private final Shell shell;

  @Mixin private ProjectOptions project = new ProjectOptions();

  CheckCommand(Shell shell) {
    this.shell = shell;
  }

  @Override
  public Integer call() throws IOException {
    return project.accept(project.compile(shell).program(), shell).isPresent()
        ? ExitStatus.OK
        : ExitStatus.PROGRAM_ERRORS;
  }
}
