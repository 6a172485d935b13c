package org.krkal.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.net.URI;
import java.net.URLConnection;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;

/** A running {@code krkalc play}. */
record PlayedGame(Process process, URI url) implements AutoCloseable {
  private static final String DATA = "data: ";

  static PlayedGame start(Path project, Path folder) throws IOException {
    ProcessBuilder builder =
        new ProcessBuilder(
            Lab.KRKALC.toString(),
            "play",
            project.toString(),
            "--no-open",
            "-o",
            folder.toString());
    builder.environment().put("KRKALC_SERVER", "off");
    Process process = builder.redirectError(ProcessBuilder.Redirect.INHERIT).start();
    String address = process.inputReader(UTF_8).readLine();
    if (address == null) {
      throw new IOException("krkalc play could not start " + project);
    }
    return new PlayedGame(process, URI.create(address));
  }

  /** Gives a command whose words need no escapes. */
  void command(String... words) throws IOException {
    URLConnection connection = url.resolve("command").toURL().openConnection();
    connection.setDoOutput(true);
    connection
        .getOutputStream()
        .write(("[\"" + String.join("\",\"", words) + "\"]").getBytes(UTF_8));
    try (InputStream in = connection.getInputStream()) {
      String reply = new String(in.readAllBytes(), UTF_8);
      if (reply.contains("\"error\"")) {
        throw new IOException(List.of(words) + " gave " + reply);
      }
    }
  }

  InputStream open(String path) throws IOException {
    return url.resolve(path).toURL().openStream();
  }

  /** The next frames that a new page would get, of which the first is whole. */
  List<String> record(int count) throws IOException {
    List<String> frames = new ArrayList<>();
    try (BufferedReader events = new BufferedReader(new InputStreamReader(open("events"), UTF_8))) {
      while (frames.size() < count) {
        String line = events.readLine();
        if (line == null) {
          throw new IOException("krkalc play has stopped");
        }
        if (line.contains(frames.isEmpty() ? "\"stage\":{\"whole\":1" : "\"stage\":")) {
          frames.add(line.substring(DATA.length()));
        }
      }
    }
    return frames;
  }

  /** The processor time that the game's own process has used. */
  Duration gameTime() {
    return process
        .descendants()
        .flatMap(game -> game.info().totalCpuDuration().stream())
        .reduce(Duration.ZERO, Duration::plus);
  }

  @Override
  public void close() {
    process.destroy();
    process.onExit().join();
  }
}
