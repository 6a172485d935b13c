package org.krkal.cli.internal;

import java.io.IOException;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code krkalc build}. */
@Command(description = "Write C++ and build a shared library and an executable (the default).")
final class BuildCommand implements Callable<Integer> {
  private final Shell shell;

  @Mixin private BuildOptions options = new BuildOptions();

  BuildCommand(Shell shell) {
    this.shell = shell;
  }

  @Override
  public Integer call() throws IOException {
    return options.build(shell).isPresent() ? ExitStatus.OK : ExitStatus.PROGRAM_ERRORS;
  }
}
