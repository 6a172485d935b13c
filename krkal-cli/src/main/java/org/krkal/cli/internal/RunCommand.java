package org.krkal.cli.internal;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.krkal.build.BuildRequest;
import org.krkal.build.Goal;
import org.krkal.classic.ClassicGame.Purpose;
import org.krkal.lexer.diag.UsageException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code krkalc run}. */
@Command(description = "Build, then run until no message is pending.")
final class RunCommand implements Callable<Integer>, BackendOptions.Owner {
  private final Shell shell;

  private @Nullable GameProcess game;

  @Spec private @Nullable CommandSpec command;
  @Mixin private BuildOptions options = new BuildOptions();
  @Mixin private RunOptions runOptions = new RunOptions();
  @Mixin private RepeatOptions repeat = new RepeatOptions();

  @Parameters(
      index = "1..*",
      paramLabel = "ARGS",
      description = "The program's own arguments, after --.")
  private List<String> programArguments = new ArrayList<>();

  RunCommand(Shell shell) {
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
    repeat.requireWatchable(options.project(), shell);
    Optional<Target> target = options.target(Purpose.RUN, shell);
    if (target.isEmpty()) {
      return ExitStatus.PROGRAM_ERRORS;
    }
    List<String> arguments = target.get().arguments(own, shell);
    BuildRequest request =
        options.builder(target.get(), Goal.RUNNABLE, shell).expectMain(!runOptions.loads()).build();
    List<String> words = runOptions.words();
    int status =
        repeat.run(
            request,
            options.project(),
            shell,
            result -> restart(result.command(words, arguments).orElseThrow(), request));
    return game == null ? status : game.awaitStatus(shell.err());
  }

  /** Under {@code --watch}, the old game runs on until there is a new one. */
  private void restart(List<String> words, BuildRequest request) throws IOException {
    if (shell.caller().isPresent()) {
      shell.caller().get().runGame(words, request.folder());
      return;
    }
    if (game != null) {
      game.stop();
    }
    game = GameProcess.start(words, request.folder());
  }
}
