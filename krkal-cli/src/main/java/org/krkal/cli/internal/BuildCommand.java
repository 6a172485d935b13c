package org.krkal.cli.internal;

import java.io.IOException;
import java.util.concurrent.Callable;
import org.krkal.compiler.backend.ICodeGenerator;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code krkalc build}. */
@Command(description = "Write C++ and build a shared library and an executable (the default).")
final class BuildCommand implements Callable<Integer> {
  private final Shell shell;

  @Mixin private BuildOptions options = new BuildOptions();
  @Mixin private RepeatOptions repeat = new RepeatOptions();

  BuildCommand(Shell shell) {
    this.shell = shell;
  }

  @Override
  public Integer call() throws IOException, InterruptedException {
    ICodeGenerator generator = options.generator();
    return repeat.run(
        options.project(),
        shell,
        (compilation, timings) ->
            ExitStatus.of(options.build(generator, compilation, timings, shell)));
  }
}
