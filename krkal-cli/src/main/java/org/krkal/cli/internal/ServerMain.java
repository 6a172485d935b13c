package org.krkal.cli.internal;

import com.google.common.collect.ImmutableMap;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.krkal.build.BuildCache;
import org.krkal.cli.internal.server.Address;
import org.krkal.cli.internal.server.Answer;
import org.krkal.cli.internal.server.Job;
import org.krkal.cli.internal.server.Server;

/** The compile server's process. It runs the same commands as any other, for other callers. */
public final class ServerMain {
  private static final Duration IDLE_LIMIT = Duration.ofMinutes(15);

  private ServerMain() {}

  /** Takes the server's address, the stamp of the jar that its first client saw, and that jar. */
  public static void main(String[] arguments) throws IOException {
    Main.prepareProcess();
    BuildCache cache = new BuildCache();
    Server server =
        new Server(
            new Address(Path.of(arguments[0])),
            (job, terminal) -> new ServedCommand(job, terminal, cache).run(),
            IDLE_LIMIT,
            () -> Server.hasChanged(Path.of(arguments[2]), arguments[1]));
    try {
      server.serve();
    } finally {
      System.exit(0);
    }
  }

  private static final class ServedCommand implements Shell.Caller {
    private final Job job;
    private final Consumer<String> terminal;
    private final BuildCache cache;
    private List<String> game = List.of();
    private String gameFolder = "";

    ServedCommand(Job job, Consumer<String> terminal, BuildCache cache) {
      this.job = job;
      this.terminal = terminal;
      this.cache = cache;
    }

    Answer run() {
      StringWriter out = new StringWriter();
      StringWriter err = new StringWriter();
      Shell shell =
          new Shell(
              new PrintWriter(out),
              new PrintWriter(err),
              ImmutableMap.copyOf(job.environment()),
              job.isTerminal(),
              Optional.of(this));
      int status = Krkalc.run(shell, job.words().toArray(String[]::new));
      return new Answer(status, out.toString(), err.toString(), game, gameFolder);
    }

    @Override
    public Path folder() {
      return job.folder();
    }

    @Override
    public BuildCache cache() {
      return cache;
    }

    @Override
    public void showProgress(String text) {
      terminal.accept(text);
    }

    @Override
    public void runGame(List<String> command, Path buildFolder) {
      game = command;
      gameFolder = buildFolder.toString();
    }
  }
}
