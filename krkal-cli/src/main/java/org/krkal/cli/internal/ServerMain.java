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
import org.krkal.cli.internal.server.Notice;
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
            (job, notices) -> new ServedCommand(job, notices, cache).run(),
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
    private final Consumer<Notice> notices;
    private final BuildCache cache;
    private final StringWriter err = new StringWriter();
    private List<String> game = List.of();
    private String gameFolder = "";

    ServedCommand(Job job, Consumer<Notice> notices, BuildCache cache) {
      this.job = job;
      this.notices = notices;
      this.cache = cache;
    }

    Answer run() {
      StringWriter out = new StringWriter();
      Shell shell =
          new Shell(
              new PrintWriter(out),
              new PrintWriter(err),
              ImmutableMap.copyOf(job.environment()),
              job.isTerminal(),
              Optional.of(this),
              cache);
      int status = Krkalc.run(shell, job.words().toArray(String[]::new));
      return new Answer(status, out.toString(), err.toString(), game, gameFolder);
    }

    @Override
    public Path folder() {
      return job.folder();
    }

    @Override
    public void showProgress(String text) {
      notices.accept(new Notice(text, false));
    }

    @Override
    public void showReports() {
      notices.accept(new Notice(err.toString(), true));
      err.getBuffer().setLength(0);
    }

    @Override
    public void runGame(List<String> command, Path buildFolder) {
      game = command;
      gameFolder = buildFolder.toString();
    }
  }
}
