package org.krkal.viewer.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.google.common.base.Stopwatch;
import com.google.common.collect.Lists;
import com.google.common.net.UrlEscapers;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.io.BufferedReader;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The game's process. Only {@link #stop} and {@link #isStuck} are for more than one thread. */
final class Game {
  private static final Duration LONGEST_USUAL_TURN = Duration.ofSeconds(2);

  private final ObjectMapper json = new ObjectMapper();
  private final Build build;
  private final Console console;
  private final Process process;
  private volatile @Nullable Stopwatch busy;
  private volatile boolean wasStopped;

  /** The game did not do what it was asked, but goes on. */
  static final class Refusal extends IOException {
    private static final long serialVersionUID = 1L;

    Refusal(String reason) {
      super(reason);
    }
  }

  Game(Build build, PlaySettings settings, Console console) throws IOException {
    this.build = build;
    this.console = console;
    List<String> command =
        Lists.newArrayList(build.executable().toString(), String.valueOf(settings.seed()));
    command.addAll(settings.arguments());
    process = new ProcessBuilder(command).start();
    Thread printed = new Thread(this::forwardWhatExternsPrint, "krkalc-game-output");
    printed.setDaemon(true);
    printed.start();
  }

  private void forwardWhatExternsPrint() {
    try (BufferedReader lines = process.errorReader(UTF_8)) {
      for (String line = lines.readLine(); line != null; line = lines.readLine()) {
        console.add("stderr", line);
      }
    } catch (IOException stopped) {
      // The process is gone, which ask() reports.
    }
  }

  /** Sends a command, and waits for its reply. */
  @CanIgnoreReturnValue
  JsonNode ask(Object... words) throws IOException {
    busy = Stopwatch.createStarted();
    try {
      JsonNode reply =
          exchange(
              Stream.of(words)
                  .map(word -> UrlEscapers.urlFragmentEscaper().escape(word.toString()))
                  .collect(joining(" ")));
      if (reply.path("droppedLines").asLong() > 0) {
        console.add("note", reply.get("droppedLines") + " more lines are not shown");
      }
      if (reply.has("error")) {
        throw new Refusal(reply.get("error").asText());
      }
      return reply;
    } finally {
      busy = null;
    }
  }

  private JsonNode exchange(String command) throws IOException {
    try {
      process.outputWriter(UTF_8).append(command).append('\n').flush();
      BufferedReader lines = process.inputReader(UTF_8);
      for (String line = lines.readLine(); line != null; line = lines.readLine()) {
        JsonNode reply = json.readTree(line);
        if (!(reply.get("console") instanceof ObjectNode entry)) {
          return reply;
        }
        build
            .sourceLine(entry.path("file").asText(), entry.path("line").asInt())
            .ifPresent(text -> entry.put("source", text));
        console.add(entry);
      }
    } catch (IOException broken) {
      process.destroyForcibly();
    }
    int status = process.onExit().join().exitValue();
    throw new IOException(
        wasStopped
            ? "the game was stopped in the middle of a turn"
            : "the game crashed with status " + status + "; look at its extern bodies first");
  }

  boolean isStuck() {
    Stopwatch current = busy;
    return current != null && current.elapsed().compareTo(LONGEST_USUAL_TURN) > 0;
  }

  void stop() {
    wasStopped = true;
    process.destroyForcibly();
  }
}
