package org.krkal.lsp;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.Pipe;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.krkal.compiler.dialect.Dialect;

/** A client that talks JSON to a server in this process, so that tests see what an editor sees. */
final class Editor implements AutoCloseable {
  private static final ObjectMapper JSON =
      JsonMapper.builder()
          .enable(JsonReadFeature.ALLOW_SINGLE_QUOTES, JsonReadFeature.ALLOW_UNQUOTED_FIELD_NAMES)
          .build();

  private final Pipe fromServer = Pipe.open();
  private final InputStream in;
  private final OutputStream out;
  private final CompletableFuture<Integer> exitStatus;
  private final List<JsonNode> received = new ArrayList<>();
  private final Map<String, String> texts = new HashMap<>();
  private int requests;

  /** Starts a server, and says nothing to it. */
  Editor() throws IOException {
    this(List.of());
  }

  Editor(List<Path> includeFolders) throws IOException {
    Pipe toServer = Pipe.open();
    in = Channels.newInputStream(fromServer.source());
    out = Channels.newOutputStream(toServer.sink());
    exitStatus =
        CompletableFuture.supplyAsync(
            () ->
                KrkalLanguageServer.serve(
                    Channels.newInputStream(toServer.source()),
                    Channels.newOutputStream(fromServer.sink()),
                    Dialect.STANDARD,
                    includeFolders),
            server -> new Thread(server).start());
  }

  /** An editor that has initialized its server, with no workspace. */
  static Editor declaring(String capabilities) throws IOException {
    Editor editor = new Editor();
    editor.initialize(Map.of("capabilities", json(capabilities)));
    return editor;
  }

  /** Reads JSON whose keys need no quotes. */
  static JsonNode json(String text) throws IOException {
    return JSON.readTree(text);
  }

  /** Gives the server's capabilities. */
  @CanIgnoreReturnValue
  JsonNode initialize(Object params) throws IOException {
    JsonNode offer = ask("initialize", params).path("capabilities");
    tell("initialized", Map.of());
    return offer;
  }

  void tell(String method, Object params) throws IOException {
    send(Map.of("jsonrpc", "2.0", "method", method, "params", params));
  }

  /** Gives the whole response, which may be an error. */
  @CanIgnoreReturnValue
  JsonNode request(String method, Object params) throws IOException {
    int id = ++requests;
    send(Map.of("jsonrpc", "2.0", "id", id, "method", method, "params", params));
    JsonNode message = receive();
    while (message.has("method") || message.path("id").asInt() != id) {
      received.add(message);
      message = receive();
    }
    return message;
  }

  /** Gives the result of a request that must succeed. */
  @CanIgnoreReturnValue
  JsonNode ask(String method, Object params) throws IOException {
    JsonNode response = request(method, params);
    assertWithMessage("%s", response).that(response.has("result")).isTrue();
    return response.path("result");
  }

  /** The parameters of what the server has sent by this method, once it has done all its work. */
  List<JsonNode> received(String method) throws IOException {
    ask("textDocument/documentSymbol", about("nothing:"));
    return received.stream()
        .filter(message -> message.path("method").asText().equals(method))
        .map(message -> message.path("params"))
        .toList();
  }

  /** The diagnostics that were last published for a URI. */
  JsonNode diagnostics(String uri) throws IOException {
    return received("textDocument/publishDiagnostics").stream()
        .filter(news -> news.path("uri").asText().equals(uri))
        .reduce((earlier, later) -> later)
        .orElseThrow(() -> new AssertionError("no diagnostics for " + uri + " in " + received))
        .path("diagnostics");
  }

  void open(String uri, String text) throws IOException {
    texts.put(uri, text);
    Map<String, Object> item =
        Map.of("uri", uri, "languageId", "krkal", "version", 1, "text", text);
    tell("textDocument/didOpen", Map.of("textDocument", item));
  }

  /** Types {@code added} after the first {@code marker}. */
  void type(String uri, String marker, String added) throws IOException {
    Map<String, Integer> at = after(uri, marker);
    texts.put(uri, new StringBuilder(text(uri)).insert(endOf(uri, marker), added).toString());
    Map<String, Object> change = Map.of("range", Map.of("start", at, "end", at), "text", added);
    tell(
        "textDocument/didChange",
        Map.of(
            "textDocument", Map.of("uri", uri, "version", 2), "contentChanges", List.of(change)));
  }

  String text(String uri) {
    return requireNonNull(texts.get(uri), uri);
  }

  /** The parameters of a message about a document. */
  static Map<String, Object> about(String uri) {
    return new HashMap<>(Map.of("textDocument", Map.of("uri", uri)));
  }

  /** The parameters of a request about the place after the first {@code marker}. */
  Map<String, Object> at(String uri, String marker) {
    Map<String, Object> params = about(uri);
    params.put("position", after(uri, marker));
    return params;
  }

  /** Gives the whole response, which may be a refusal. */
  JsonNode rename(String uri, String marker, String name) throws IOException {
    Map<String, Object> params = at(uri, marker);
    params.put("newName", name);
    return request("textDocument/rename", params);
  }

  private Map<String, Integer> after(String uri, String marker) {
    String before = text(uri).substring(0, endOf(uri, marker));
    int line = (int) before.chars().filter(letter -> letter == '\n').count();
    return Map.of("line", line, "character", before.length() - before.lastIndexOf('\n') - 1);
  }

  private int endOf(String uri, String marker) {
    assertThat(text(uri)).contains(marker);
    return text(uri).indexOf(marker) + marker.length();
  }

  private void send(Object message) throws IOException {
    sendRaw(JSON.writeValueAsString(message));
  }

  void sendRaw(String message) throws IOException {
    byte[] content = message.getBytes(UTF_8);
    out.write(("Content-Length: " + content.length + "\r\n\r\n").getBytes(UTF_8));
    out.write(content);
  }

  JsonNode receive() throws IOException {
    StringBuilder header = new StringBuilder();
    while (header.indexOf("\r\n\r\n") < 0) {
      int next = in.read();
      if (next < 0) {
        throw new EOFException();
      }
      header.append((char) next);
    }
    int length = Integer.parseInt(header.substring("Content-Length:".length()).strip());
    return JSON.readTree(in.readNBytes(length));
  }

  /** Whether the server, which must have exited, sent more than has been read. */
  boolean hasUnreadMessages() throws IOException {
    fromServer.sink().close();
    return in.read() >= 0;
  }

  /** Says {@code exit}, and gives the server's status. */
  int exit() throws IOException {
    tell("exit", Map.of());
    return exitStatus.join();
  }

  /** Closes the server's input, and gives its status. */
  @CanIgnoreReturnValue
  int hangUp() throws IOException {
    out.close();
    return exitStatus.join();
  }

  @Override
  public void close() throws IOException {
    hangUp();
    in.close();
  }
}
