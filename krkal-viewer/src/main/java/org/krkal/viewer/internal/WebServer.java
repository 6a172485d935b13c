package org.krkal.viewer.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JacksonException;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.google.common.base.Strings;
import com.google.common.collect.ImmutableMap;
import com.google.common.util.concurrent.ThreadFactoryBuilder;
import com.sun.net.httpserver.Headers;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.BindException;
import java.net.HttpURLConnection;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.regex.Pattern;
import org.krkal.filesystem.BundledText;
import org.krkal.inspect.TypesFile;

/** Serves the page, its events and commands, and the project's assets, on loopback only. */
public final class WebServer {
  private static final int LONGEST_COMMAND = 1 << 20;
  private static final Pattern PAGE_FILE = Pattern.compile("([a-z]+/)*[a-z-]+\\.(html|css|js)");
  private static final ImmutableMap<String, String> TYPES =
      ImmutableMap.<String, String>builder()
          .put("html", "text/html; charset=utf-8")
          .put("css", "text/css; charset=utf-8")
          .put("js", "text/javascript; charset=utf-8")
          .put("json", "application/json")
          .put("txt", "text/plain; charset=utf-8")
          .putAll(Assets.TYPES)
          .buildOrThrow();

  private final ObjectMapper json = new ObjectMapper();
  private final ExecutorService handlers =
      Executors.newCachedThreadPool(new ThreadFactoryBuilder().setDaemon(true).build());
  private final Playground playground;
  private final Events events;
  private final HttpServer server;
  private final RequestGuard gate;

  /** Starts listening. */
  public WebServer(PlaySettings settings, Playground playground, Events events) throws IOException {
    this.playground = playground;
    this.events = events;
    // Or TCP holds back each small reply and frame, for up to 40 ms.
    System.getProperties().putIfAbsent("sun.net.httpserver.nodelay", "true");
    try {
      server =
          HttpServer.create(
              new InetSocketAddress(
                  InetAddress.getByAddress(new byte[] {127, 0, 0, 1}), settings.port()),
              0);
    } catch (BindException taken) {
      throw new IOException(
          "cannot listen on port " + settings.port() + ": " + taken.getMessage(), taken);
    }
    gate = new RequestGuard(server.getAddress().getPort());
    server.createContext("/", this::handle);
    server.setExecutor(handlers);
    server.start();
  }

  /** The page's address. */
  public URI url() {
    return gate.url();
  }

  /** Stops listening. */
  public void stop() {
    server.stop(0);
    handlers.shutdownNow();
  }

  private void handle(HttpExchange exchange) throws IOException {
    try (exchange) {
      Headers request = exchange.getRequestHeaders();
      Headers response = exchange.getResponseHeaders();
      response.set(
          "Content-Security-Policy",
          "default-src 'self'; img-src 'self' data:; frame-ancestors 'none'");
      response.set("Referrer-Policy", "same-origin");
      response.set("X-Content-Type-Options", "nosniff");
      response.set("Cache-Control", "no-store");
      Optional<String> path =
          gate.admit(
              request.getFirst("Host"),
              request.getFirst("Origin"),
              Strings.nullToEmpty(exchange.getRequestURI().getPath()));
      if (path.isEmpty()) {
        refuse(
            exchange,
            HttpURLConnection.HTTP_FORBIDDEN,
            "Open the address that krkalc play printed.");
      } else {
        route(exchange, path.get().isEmpty() ? "index.html" : path.get());
      }
    } catch (InterruptedException stopping) {
      Thread.currentThread().interrupt();
    }
  }

  private void route(HttpExchange exchange, String path) throws IOException, InterruptedException {
    Build build = playground.build();
    if (!exchange.getRequestMethod().equals(path.equals("command") ? "POST" : "GET")) {
      refuse(exchange, HttpURLConnection.HTTP_BAD_METHOD, "That method is not allowed here.");
    } else if (path.equals("command")) {
      command(exchange);
    } else if (path.equals("events")) {
      exchange.getResponseHeaders().set("Content-Type", "text/event-stream");
      exchange.sendResponseHeaders(HttpURLConnection.HTTP_OK, 0);
      events.stream(exchange.getResponseBody(), playground::greet);
    } else if (path.equals("types.json")) {
      send(
          exchange,
          path,
          TypesFile.text(build.program().types(), build.compilation().inclusions())
              .getBytes(UTF_8));
    } else if (path.equals("palette.json")) {
      send(exchange, path, json.writeValueAsBytes(Palette.of(build.program())));
    } else if (path.equals("assets.json")) {
      send(exchange, path, playground.assets().listing().getBytes(UTF_8));
    } else if (path.startsWith("assets/") || path.startsWith("images/")) {
      asset(exchange, path.substring(path.indexOf('/') + 1));
    } else if (PAGE_FILE.matcher(path).matches()
        && WebServer.class.getResource("page/" + path) != null) {
      send(exchange, path, BundledText.read(WebServer.class, "page/" + path).getBytes(UTF_8));
    } else {
      refuse(exchange, HttpURLConnection.HTTP_NOT_FOUND, "There is no such file.");
    }
  }

  private void command(HttpExchange exchange) throws IOException {
    List<String> words = new ArrayList<>();
    try {
      json.readTree(exchange.getRequestBody().readNBytes(LONGEST_COMMAND))
          .forEach(word -> words.add(word.asText()));
    } catch (JacksonException malformed) {
      words.clear();
    }
    if (words.isEmpty()) {
      refuse(exchange, HttpURLConnection.HTTP_BAD_REQUEST, "A command is a JSON array of words.");
    } else {
      send(exchange, "reply.json", json.writeValueAsBytes(playground.command(words)));
    }
  }

  private void asset(HttpExchange exchange, String name) throws IOException {
    Optional<Path> file = playground.assets().find(name);
    if (file.isEmpty()) {
      refuse(exchange, HttpURLConnection.HTTP_NOT_FOUND, "The project has no such asset.");
      return;
    }
    // An SVG file can hold scripts, which must not run as this page.
    exchange
        .getResponseHeaders()
        .set(
            "Content-Security-Policy",
            "sandbox; default-src 'none'; style-src 'unsafe-inline'; img-src data:");
    send(exchange, file.get().toString(), Files.readAllBytes(file.get()));
  }

  private static void send(HttpExchange exchange, String name, byte[] content) throws IOException {
    respond(exchange, HttpURLConnection.HTTP_OK, Assets.extensionOf(name), content);
  }

  private static void refuse(HttpExchange exchange, int status, String reason) throws IOException {
    respond(exchange, status, "txt", (reason + "\n").getBytes(UTF_8));
  }

  private static void respond(HttpExchange exchange, int status, String extension, byte[] content)
      throws IOException {
    exchange.getResponseHeaders().set("Content-Type", TYPES.get(extension));
    boolean hasBody = !exchange.getRequestMethod().equals("HEAD");
    exchange.sendResponseHeaders(status, hasBody ? content.length : -1);
    if (hasBody) {
      exchange.getResponseBody().write(content);
    }
  }
}
