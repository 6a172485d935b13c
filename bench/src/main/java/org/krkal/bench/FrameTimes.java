package org.krkal.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.Splitter;
import com.google.common.io.MoreFiles;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.io.InputStream;
import java.net.HttpURLConnection;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;

/**
 * Crowded stages: what a turn costs the game, and what a frame costs the page. The frames of {@code
 * krkalc play} are recorded first, so that the game and the browser do not compete.
 */
final class FrameTimes {
  private static final Path STAGE = Lab.WORKLOADS.resolve("stage");
  private static final int FRAMES = 200;
  private static final int TARGET_MILLISECONDS = 8;
  private static final int PATIENCE_MINUTES = 10;
  private static final Map<String, String> TYPES =
      Map.of(
          "html", "text/html", "js", "text/javascript", "css", "text/css", "svg", "image/svg+xml");

  private final Lab lab;
  private final Table table =
      new Table("Stage", "Turn", "Sent", "Script of a frame", "Target", "Whole frame, no GPU");

  FrameTimes(Lab lab) {
    this.lab = lab;
  }

  Table measure() throws IOException {
    try (PlayedGame game = PlayedGame.start(STAGE.resolve("Swarm.kcp"), lab.resolve("swarm"))) {
      add(game, "Plain", "5,000 sprites, of which 500 move");
      add(game, "Unkind", "the same, turned, tinted and lit by a moving torch");
      add(game, "Shaded", "3,000 tiles with normals and 83 lamps, of which one moves");
    }
    return table;
  }

  private void add(PlayedGame game, String scene, String description) throws IOException {
    game.command("restart");
    game.command("call", "0", "$Swarm." + scene);
    Duration before = game.gameTime();
    game.command("run");
    List<String> frames = game.record(FRAMES);
    game.command("pause");
    double turn = game.gameTime().minus(before).toMillis() / (double) FRAMES;
    List<String> times = Splitter.on(' ').splitToList(replay(game, String.join("\n", frames)));
    double script = Double.parseDouble(times.get(0));
    table.add(
        description,
        Table.format("%.1f ms", turn),
        Table.format("%.0f kB", frames.get(FRAMES - 1).length() / 1000.0),
        Table.format("%.1f ms", script),
        scene.equals("Plain")
            ? Table.target("under " + TARGET_MILLISECONDS + " ms", script < TARGET_MILLISECONDS)
            : "",
        Table.format("%.0f ms", Double.parseDouble(times.get(1))));
  }

  /** Gives what {@code replay.js} posts. */
  private String replay(PlayedGame game, String frames) throws IOException {
    CompletableFuture<String> result = new CompletableFuture<>();
    HttpServer server =
        HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    server.createContext("/", exchange -> serve(exchange, game, frames, result));
    server.start();
    Process browser =
        openBrowser("http://localhost:" + server.getAddress().getPort() + "/replay.html");
    try {
      return result.orTimeout(PATIENCE_MINUTES, TimeUnit.MINUTES).join();
    } finally {
      List<ProcessHandle> processes = new ArrayList<>(browser.descendants().toList());
      processes.add(browser.toHandle());
      processes.forEach(ProcessHandle::destroyForcibly);
      browser.onExit().join();
      server.stop(0);
    }
  }

  private Process openBrowser(String address) throws IOException {
    List<String> command = new ArrayList<>();
    command.addAll(List.of("chromium", "--headless", "--disable-gpu", "--window-size=1400,920"));
    command.addAll(List.of("--disable-background-networking", "--disable-component-update"));
    command.add("--user-data-dir=" + Files.createTempDirectory(lab.resolve(""), "browser"));
    if (System.getProperty("user.name").equals("root")) {
      command.add("--no-sandbox");
    }
    command.add(address);
    return new ProcessBuilder(command)
        .redirectErrorStream(true)
        .redirectOutput(ProcessBuilder.Redirect.DISCARD)
        .start();
  }

  private static void serve(
      HttpExchange exchange, PlayedGame game, String frames, CompletableFuture<String> result)
      throws IOException {
    try (exchange) {
      String path = exchange.getRequestURI().getPath().substring(1);
      byte[] content =
          switch (path) {
            case "frames" -> frames.getBytes(UTF_8);
            case "replay.html", "replay.js" -> Files.readAllBytes(STAGE.resolve(path));
            case "result" -> {
              result.complete(new String(exchange.getRequestBody().readAllBytes(), UTF_8));
              yield new byte[0];
            }
            default -> {
              try (InputStream in = game.open("./" + path)) {
                yield in.readAllBytes();
              }
            }
          };
      String type = TYPES.getOrDefault(MoreFiles.getFileExtension(Path.of(path)), "text/plain");
      exchange.getResponseHeaders().set("Content-Type", type);
      exchange.sendResponseHeaders(HttpURLConnection.HTTP_OK, content.length);
      exchange.getResponseBody().write(content);
    }
  }
}
