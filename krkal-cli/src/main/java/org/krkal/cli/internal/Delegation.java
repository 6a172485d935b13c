package org.krkal.cli.internal;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import org.krkal.cli.internal.platform.Terminal;
import org.krkal.cli.internal.server.Answer;
import org.krkal.cli.internal.server.Client;
import org.krkal.cli.internal.server.Job;
import org.krkal.cli.internal.server.Notice;

/** Hands a command to the compile server, where that changes nothing but the speed. */
final class Delegation {
  static final Duration PATIENCE = Duration.ofSeconds(8);

  private static final Set<String> COMMANDS =
      Set.of("build", "check", "run", "types", "query", "graph");

  private final PrintWriter err = new PrintWriter(System.err, true, Terminal.current().error());
  private final StringBuilder shownReports = new StringBuilder();

  /** The command's status; nothing if this process must do the work. */
  OptionalInt attempt(List<String> words) {
    Map<String, String> environment = System.getenv();
    if (!LaunchFacts.allowServer() || !isEnabled(environment) || !suitsServer(words)) {
      return OptionalInt.empty();
    }
    Job job = new Job(words, Path.of("").toAbsolutePath(), environment, LaunchFacts.isTerminal());
    Optional<Answer> answer;
    try {
      Client client = new Client(LaunchFacts.serverAddress(environment), PATIENCE);
      answer = client.ask(job, LaunchFacts.serverStarter(), this::show);
    } catch (IOException | RuntimeException noPrivateFolder) {
      return OptionalInt.empty();
    }
    // Such a failure may be the server's own, and its message may name files as the server does.
    if (answer.isEmpty() || answer.get().status() == ExitStatus.USAGE_OR_ENVIRONMENT) {
      return OptionalInt.empty();
    }
    return OptionalInt.of(carryOut(answer.get()));
  }

  private void show(Notice notice) {
    err.append(notice.text()).flush();
    if (notice.stays()) {
      shownReports.append(notice.text());
    }
  }

  /** What the server has reported so far. */
  String shownReports() {
    return shownReports.toString();
  }

  static boolean isEnabled(Map<String, String> environment) {
    String choice = environment.getOrDefault("KRKALC_SERVER", "");
    return choice.isEmpty() ? environment.getOrDefault("CI", "").isEmpty() : choice.equals("on");
  }

  /**
   * A watcher stays warm by itself, a plug-in must run with the caller's rights alone, and some
   * paths mean the caller's own streams.
   */
  static boolean suitsServer(List<String> words) {
    for (String word :
        words.subList(0, words.contains("--") ? words.indexOf("--") : words.size())) {
      if (word.startsWith("--watch") || word.startsWith("--plugin") || word.equals("--help")) {
        return false;
      }
      if (word.contains("/dev/") || word.contains("/proc/")) {
        return false;
      }
    }
    return !words.isEmpty() && (COMMANDS.contains(words.get(0)) || words.get(0).endsWith(".kcp"));
  }

  private int carryOut(Answer answer) {
    err.append(answer.err()).flush();
    StandardOutput out = new StandardOutput();
    out.print(answer.out());
    Optional<String> loss = StandardOutput.lossOf(out);
    try {
      if (loss.isPresent()) {
        throw new IOException(loss.get());
      }
      return answer.game().isEmpty()
          ? answer.status()
          : GameProcess.start(answer.game(), Path.of(answer.buildFolder())).awaitStatus(err);
    } catch (IOException | InterruptedException failure) {
      err.println("krkalc: " + failure.getMessage());
      return ExitStatus.USAGE_OR_ENVIRONMENT;
    }
  }
}
