package org.krkal.cli.internal;

import com.google.common.collect.ImmutableSet;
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
  private static final long LARGEST_SEED = 0xFFFF_FFFFL;

  /** A process that a signal ends has this status plus the signal's number. */
  private static final int SIGNALLED = 128;

  /** The signals of a crash: ILL, ABRT, BUS (on Linux and on macOS), FPE and SEGV. */
  private static final ImmutableSet<Integer> CRASHES = ImmutableSet.of(4, 6, 7, 10, 8, 11);

  private final Shell shell;

  private @Nullable Process game;

  @Mixin private BuildOptions options = new BuildOptions();
  @Mixin private RepeatOptions repeat = new RepeatOptions();

  @Option(
      names = "--fast",
      description = "Do not wait for real time to pass. The results are the same.")
  private boolean fast;

  @Option(names = "--turns", paramLabel = "N", description = "Stop after N turns.")
  private long turns = Long.MAX_VALUE;

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "Seed the random numbers. The default is 1.")
  private long seed = 1;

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
    checkOptions();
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
    return game == null ? status : explain(game.waitFor());
  }

  /** Under {@code --watch}, the old game runs on until there is a new one. */
  private void restart(Path executable) throws IOException {
    if (game != null) {
      game.destroyForcibly().onExit().join();
    }
    List<String> command =
        new ArrayList<>(List.of(executable.toString(), "--turns=" + turns, "--seed=" + seed));
    command.addAll(fast ? List.of("--fast", "--") : List.of("--"));
    command.addAll(programArguments);
    game = new ProcessBuilder(command).inheritIO().start();
  }

  private int explain(int status) {
    if (!CRASHES.contains(status - SIGNALLED)) {
      return status;
    }
    shell
        .err()
        .println(
            "krkalc: the game crashed with signal "
                + (status - SIGNALLED)
                + "; look at its extern bodies first");
    return ExitStatus.RUNTIME_ERRORS;
  }

  private void checkOptions() throws IOException {
    if (!options.makesExecutable()) {
      throw new IOException(
          "`run` needs an executable, so it takes neither --emit-only nor another --backend");
    }
    if (turns < 0) {
      throw new IOException("--turns needs a whole number from 0 up");
    }
    if (seed < 0 || seed > LARGEST_SEED) {
      throw new IOException("--seed needs a whole number from 0 to " + LARGEST_SEED);
    }
  }
}
