package org.krkal.cli.internal;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.krkal.build.BuildRequest;
import org.krkal.build.Goal;
import org.krkal.lexer.diag.UsageException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code krkalc run}. */
@Command(description = "Build, then run until no message is pending.")
final class RunCommand implements Callable<Integer>, BackendOptions.Owner {
  private final Shell shell;

  private @Nullable GameProcess game;

  /** The options that only the game itself reads. */
  private final List<String> passedOn = new ArrayList<>();

  @Spec private @Nullable CommandSpec command;
  @Mixin private BuildOptions options = new BuildOptions();
  @Mixin private WorldOptions world = new WorldOptions();
  @Mixin private RepeatOptions repeat = new RepeatOptions();

  @Option(
      names = "--fast",
      description = "Do not wait for real time to pass. The results are the same.")
  private boolean fast;

  @Option(names = "--turns", paramLabel = "N", description = "Stop after N turns.")
  private @Nullable Long turns;

  @Option(names = "--save", paramLabel = "FILE", description = "Save the world at the end.")
  void save(Path file) {
    passedOn.add("--save=" + file);
  }

  @Option(
      names = "--keys",
      paramLabel = "FILE",
      description = "Press the keys that FILE names, one a turn.")
  void keys(Path file) {
    passedOn.add("--keys=" + file);
  }

  @Option(
      names = "--max-memory",
      paramLabel = "MIB",
      description = "Limit objects and arrays. The default is 4096.")
  void maxMemory(long mebibytes) {
    passedOn.add("--max-memory=" + mebibytes);
  }

  @Option(
      names = "--max-messages",
      paramLabel = "N",
      description = "Limit the messages of one turn. The default is 200000000.")
  void maxMessages(long count) {
    passedOn.add("--max-messages=" + count);
  }

  @Option(
      names = "--stats",
      description = "At the end, print the turns and the collector's longest pause.")
  void stats(boolean wanted) {
    if (wanted) {
      passedOn.add("--stats");
    }
  }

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
    List<String> arguments =
        options.project().takeProgramArguments(programArguments, requireNonNull(command), shell);
    BuildRequest request =
        options.request(Goal.RUNNABLE, shell).toBuilder()
            .expectMain(world.load().isEmpty())
            .build();
    List<String> runOptions = runOptions();
    int status =
        repeat.run(
            request,
            options.project(),
            shell,
            result -> restart(result.command(runOptions, arguments).orElseThrow(), request));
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

  private List<String> runOptions() throws UsageException {
    if (turns != null && turns < 0) {
      throw new UsageException("--turns needs a whole number from 0 up");
    }
    List<String> all = new ArrayList<>(passedOn);
    Optional.ofNullable(turns).ifPresent(count -> all.add("--turns=" + count));
    world.seed().ifPresent(seed -> all.add("--seed=" + seed));
    world.load().ifPresent(file -> all.add("--load=" + file));
    if (fast) {
      all.add("--fast");
    }
    return all;
  }
}
