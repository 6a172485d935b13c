package org.krkal.cli.internal;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.krkal.build.BuildRequest;
import org.krkal.build.BuildResult;
import org.krkal.build.Goal;
import org.krkal.classic.ClassicGame.Purpose;
import org.krkal.lexer.diag.UsageException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code krkalc debug}. */
@Command(description = "Build with --debug, then start the game in GDB.")
final class DebugCommand implements Callable<Integer>, BackendOptions.Owner {
  private final Shell shell;

  private @Nullable Process debugger;

  @Spec private @Nullable CommandSpec command;
  @Mixin private BuildOptions options = new BuildOptions();
  @Mixin private RunOptions runOptions = new RunOptions();

  @Parameters(
      index = "1..*",
      paramLabel = "ARGS",
      description = "The program's own arguments, after --.")
  private List<String> programArguments = new ArrayList<>();

  DebugCommand(Shell shell) {
    this.shell = shell;
  }

  @Override
  public BackendOptions backendOptions() {
    return options.backendOptions();
  }

  @Override
  public Integer call() throws IOException, InterruptedException, UsageException {
    List<String> own =
        options.project().takeProgramArguments(programArguments, requireNonNull(command), shell);
    Optional<Target> target = options.target(Purpose.RUN, shell);
    if (target.isEmpty()) {
      return ExitStatus.PROGRAM_ERRORS;
    }
    List<String> arguments = target.get().arguments(own, shell);
    BuildRequest request =
        options
            .builder(target.get(), Goal.RUNNABLE, shell)
            .expectMain(!runOptions.loads())
            .option("debug", "true")
            .build();
    List<String> words = runOptions.words();
    int status =
        new RepeatOptions()
            .run(request, options.project(), shell, built -> start(built, words, arguments));
    return debugger == null ? status : debugger.waitFor();
  }

  private void start(BuildResult built, List<String> words, List<String> arguments)
      throws IOException {
    List<String> line =
        built
            .debugCommand(words, arguments)
            .orElseThrow(() -> new IOException("this back end has no debugger"));
    try {
      debugger = new ProcessBuilder(line).inheritIO().start();
    } catch (IOException missing) {
      throw new IOException(
          "cannot start `"
              + line.get(0)
              + "`; install it, or open "
              + built.product().orElseThrow()
              + " in another debugger",
          missing);
    }
    leaveCtrlCToTheDebugger();
  }

  /** Java has no supported way to do this. Where the usual one is missing, Ctrl-C ends both. */
  private static void leaveCtrlCToTheDebugger() {
    try {
      Class<?> signal = Class.forName("sun.misc.Signal");
      Class<?> handler = Class.forName("sun.misc.SignalHandler");
      Object interrupt = signal.getConstructor(String.class).newInstance("INT");
      signal
          .getMethod("handle", signal, handler)
          .invoke(null, interrupt, handler.getField("SIG_IGN").get(null));
    } catch (ReflectiveOperationException unsupported) {
      // The debugger still works.
    }
  }
}
