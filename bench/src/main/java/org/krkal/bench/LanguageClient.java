package org.krkal.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.krkal.lexer.diag.Span;

/**
 * The least that can talk to {@code krkalc lsp}: it sends messages, and waits for one that matches.
 */
final class LanguageClient implements AutoCloseable {
  private static final String LENGTH = "Content-Length: ";

  private final ObjectMapper json = new ObjectMapper();
  private final Process server;
  private final String uri;
  private int requests;

  /** Starts a server, and opens {@code file} in it. */
  LanguageClient(Path file) throws IOException {
    server = new ProcessBuilder(Lab.KRKALC.toString(), "lsp").start();
    uri = file.toUri().toString();
    request("initialize", Map.of("capabilities", Map.of()));
    notify(
        "textDocument/didOpen",
        Map.of("textDocument", Map.of("uri", uri, "version", 0, "text", Files.readString(file))));
    diagnostics();
  }

  void replaceText(int version, String text) throws IOException {
    notify(
        "textDocument/didChange",
        Map.of(
            "textDocument",
            Map.of("uri", uri, "version", version),
            "contentChanges",
            List.of(Map.of("text", text))));
  }

  /** Waits for the next diagnostics of the file. */
  @CanIgnoreReturnValue
  JsonNode diagnostics() throws IOException {
    return await(message -> message.at("/params/uri").asText().equals(uri));
  }

  JsonNode complete(Span cursor) throws IOException {
    Map<String, Integer> position =
        Map.of("line", cursor.line() - 1, "character", cursor.column() - 1);
    return request(
        "textDocument/completion",
        Map.of("textDocument", Map.of("uri", uri), "position", position));
  }

  @CanIgnoreReturnValue
  private JsonNode request(String method, Object params) throws IOException {
    int id = ++requests;
    send(Map.of("jsonrpc", "2.0", "id", id, "method", method, "params", params));
    return await(message -> message.path("id").asInt() == id);
  }

  private void notify(String method, Object params) throws IOException {
    send(Map.of("jsonrpc", "2.0", "method", method, "params", params));
  }

  private void send(Object message) throws IOException {
    byte[] content = json.writeValueAsBytes(message);
    OutputStream out = server.getOutputStream();
    out.write((LENGTH + content.length + "\r\n\r\n").getBytes(UTF_8));
    out.write(content);
    out.flush();
  }

  private JsonNode await(Predicate<JsonNode> isWanted) throws IOException {
    InputStream in = server.getInputStream();
    JsonNode message;
    do {
      StringBuilder header = new StringBuilder();
      while (header.indexOf("\r\n\r\n") < 0) {
        header.append((char) new DataInputStream(in).readByte());
      }
      message =
          json.readTree(in.readNBytes(Integer.parseInt(header.substring(LENGTH.length()).strip())));
    } while (!isWanted.test(message));
    return message;
  }

  @Override
  public void close() {
    server.destroy();
  }
}
