package org.krkal.tests;

import static com.google.common.truth.Truth.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.util.stream.Stream;

/** A running {@code krkalc play}. */
record Play(Process process, URI url) implements AutoCloseable {
  static Play start(Path folder, Path project, String... options) throws IOException {
    Process process =
        Commands.start(
            folder,
            Stream.concat(Stream.of("play", project, "--no-open"), Stream.of(options)).toArray());
    String line = process.inputReader().readLine();
    assertThat(line).matches("http://127\\.0\\.0\\.1:\\d+/\\p{XDigit}{32}/");
    return new Play(process, URI.create(line));
  }

  JsonNode command(Object... words) throws IOException, InterruptedException {
    ObjectMapper json = new ObjectMapper();
    HttpRequest request =
        HttpRequest.newBuilder(url.resolve("command"))
            .POST(HttpRequest.BodyPublishers.ofString(json.writeValueAsString(words)))
            .build();
    return json.readTree(
        HttpClient.newHttpClient().send(request, HttpResponse.BodyHandlers.ofString()).body());
  }

  /** On a crowded machine, even a game that is not stuck may be slow to answer. */
  JsonNode commandUntilAnswered(Object... words) throws IOException, InterruptedException {
    JsonNode reply = command(words);
    for (int left = 40; left > 0 && reply.path("error").asText().contains("busy"); left--) {
      reply = command(words);
    }
    return reply;
  }

  /** The status of a request that is sent exactly as written. */
  int statusOf(String path, String... headers) throws IOException {
    try (Socket socket = new Socket(InetAddress.getByName(url.getHost()), url.getPort())) {
      socket
          .getOutputStream()
          .write(
              ("GET " + path + " HTTP/1.1\r\n" + String.join("\r\n", headers) + "\r\n\r\n")
                  .getBytes(UTF_8));
      return Integer.parseInt(
          new String(socket.getInputStream().readNBytes("HTTP/1.1 200".length()), UTF_8)
              .substring("HTTP/1.1 ".length()));
    }
  }

  /** Stopping krkalc must also stop its game. */
  @Override
  public void close() {
    Waiting.stop(process);
  }
}
