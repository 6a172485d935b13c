package org.krkal.cli.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.krkal.compiler.backend.ICodeGenerator;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code krkalc run}. */
@Command(description = "Build, then run until no message is pending.")
final class RunCommand implements Callable<Integer> {
  private final Shell shell;

  private @Nullable GameProcess game;

  /** The options that only the game itself reads. */
  private final List<String> passedOn = new ArrayList<>();

  @Mixin private BuildOptions options = new BuildOptions();
  @Mixin private WorldOptions world = new WorldOptions();
  @Mixin private RepeatOptions repeat = new RepeatOptions();

  @Option(
      names = "--fast",
      description = "Do not wait for real time to pass. The results are the same.")
  private boolean fast;

  @Option(names = "--turns", paramLabel = "N", description = "Stop after N turns.")
  private long turns = Long.MAX_VALUE;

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
  public Integer call() throws IOException, InterruptedException {
    takeOptions();
    ICodeGenerator generator = options.generator();
    int status =
        repeat.run(
            options.project(),
            shell,
            (compilation, timings) -> {
              Optional<Path> executable = options.build(generator, compilation, timings, shell);
              if (executable.isPresent()) {
                restart(executable.get());
              }
              return ExitStatus.of(executable);
            });
    return game == null ? status : game.awaitStatus(shell);
  }

  /** Under {@code --watch}, the old game runs on until there is a new one. */
  private void restart(Path executable) throws IOException {
    if (game != null) {
      game.stop();
    }
    List<String> command = new ArrayList<>(List.of("--turns=" + turns));
    command.addAll(passedOn);
    command.addAll(fast ? List.of("--fast", "--") : List.of("--"));
    command.addAll(programArguments);
    game = GameProcess.start(executable, command);
  }

  private void takeOptions() throws IOException {
    if (!options.makesExecutable()) {
      throw new IOException(
          "`run` needs an executable, so it takes neither --emit-only nor another --backend");
    }
    if (turns < 0) {
      throw new IOException("--turns needs a whole number from 0 up");
    }
    passedOn.add("--seed=" + world.seed());
    world.load().ifPresent(file -> passedOn.add("--load=" + file));
  }
}
