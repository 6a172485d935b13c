package org.krkal.cli.internal;

import java.io.IOException;
import java.util.concurrent.Callable;
import org.krkal.build.BuildRequest;
import org.krkal.build.Goal;
import org.krkal.lexer.diag.UsageException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code krkalc build}. */
@Command(description = "Write C++ and build a shared library and an executable (the default).")
final class BuildCommand implements Callable<Integer>, BackendOptions.Owner {
  private final Shell shell;

  @Mixin private BuildOptions options = new BuildOptions();
  @Mixin private RepeatOptions repeat = new RepeatOptions();

  BuildCommand(Shell shell) {
    this.shell = shell;
  }

  @Override
  public BackendOptions backendOptions() {
    return options.backendOptions();
  }

  @Override
  public Integer call() throws IOException, InterruptedException, UsageException {
    BuildRequest request = options.request(Goal.LINK, shell);
    return repeat.run(request, options.project(), shell, RepeatOptions.Sequel.NONE);
  }
}
