package org.krkal.cli.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.krkal.build.BuildRequest;
import org.krkal.build.BuildResult;
import org.krkal.build.Goal;
import org.krkal.classic.ClassicGame.Purpose;
import org.krkal.lexer.diag.UsageException;
import org.krkal.viewer.WebExport;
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
    repeat.requireWatchable(options.project(), shell);
    Optional<Target> target =
        options.wantsPage() ? options.pageTarget(shell) : options.target(Purpose.BUILD, shell);
    if (target.isEmpty()) {
      return ExitStatus.PROGRAM_ERRORS;
    }
    BuildRequest request = options.builder(target.get(), Goal.LINK, shell).build();
    if (options.wantsPage()) {
      Path folder = options.pageFolder(target.get(), request);
      WebExport export = new WebExport(request, folder);
      return repeat.run(
          export.request(),
          options.project(),
          shell,
          new PageNotice(export, target.get(), folder, shell));
    }
    return repeat.run(request, options.project(), shell, built -> report(built, target.get()));
  }

  /** The product of a level is named after its script, which the user need not know. */
  private void report(BuildResult built, Target target) {
    if (target.level().isPresent()) {
      shell.say("built " + built.product().orElseThrow());
    }
  }
}
