package org.krkal.lsp;

import static com.google.common.truth.Truth.assertThat;
import static org.krkal.lsp.Editor.about;
import static org.krkal.lsp.Editor.json;
import static org.krkal.lsp.Sample.HEAD;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.common.collect.Iterables;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(120)
class LifeCycleTest {
  private static final int PARSE_ERROR = -32700;
  private static final int INVALID_REQUEST = -32600;
  private static final int METHOD_NOT_FOUND = -32601;
  private static final int INVALID_PARAMS = -32602;
  private static final int NOT_INITIALIZED = -32002;

  private Editor editor;

  @BeforeEach
  void startServer() throws IOException {
    editor = new Editor();
  }

  @AfterEach
  void stopServer() throws IOException {
    editor.close();
  }

  private int errorOf(String method, Object params) throws IOException {
    JsonNode error = editor.request(method, params).path("error");
    assertThat(error.has("data")).isFalse();
    return error.path("code").asInt();
  }

  @Test
  void beforeInitializeRequestsFailAndNotificationsAreDropped() throws IOException {
    for (String method : List.of("textDocument/documentSymbol", "shutdown", "no/such")) {
      assertThat(errorOf(method, about("untitled:1"))).isEqualTo(NOT_INITIALIZED);
    }
    editor.open("untitled:1", "broken");
    editor.initialize(Map.of());
    assertThat(editor.received("textDocument/publishDiagnostics")).isEmpty();
    assertThat(editor.exit()).isEqualTo(1);
  }

  @Test
  void aSecondInitializeFailsAndChangesNothing() throws IOException {
    editor.initialize(Map.of());
    JsonNode markdown =
        json("{capabilities: {textDocument: {hover: {contentFormat: ['markdown']}}}}");
    assertThat(errorOf("initialize", markdown)).isEqualTo(INVALID_REQUEST);
    editor.open("untitled:1", HEAD + "class A {}");
    JsonNode hover = editor.ask("textDocument/hover", editor.at("untitled:1", "class A"));
    assertThat(hover.at("/contents/kind").asText()).isEqualTo("plaintext");
  }

  @Test
  void afterShutdownOnlyExitIsHeard() throws IOException {
    editor.initialize(Map.of());
    assertThat(editor.ask("shutdown", Map.of()).isNull()).isTrue();
    for (String method : List.of("textDocument/documentSymbol", "shutdown", "initialize")) {
      assertThat(errorOf(method, about("untitled:1"))).isEqualTo(INVALID_REQUEST);
    }
    editor.open("untitled:1", "broken");
    assertThat(editor.exit()).isEqualTo(0);
    assertThat(editor.hasUnreadMessages()).isFalse();
  }

  @Test
  void exitBeforeInitializeIsAFailure() throws IOException {
    assertThat(editor.exit()).isEqualTo(1);
  }

  @Test
  void theEndOfInputCountsAsExit() throws IOException {
    editor.initialize(Map.of());
    assertThat(editor.hangUp()).isEqualTo(1);
  }

  @Test
  void aBadMessageGetsTheProtocolsErrorAndTheServerGoesOn() throws IOException {
    editor.initialize(Map.of());
    editor.sendRaw("{\"jsonrpc\": ");
    assertThat(editor.receive().at("/error/code").asInt()).isEqualTo(PARSE_ERROR);
    for (String method : List.of("no/such", "$/such", "textDocument/codeLens", "exit")) {
      assertThat(errorOf(method, about("untitled:1"))).isEqualTo(METHOD_NOT_FOUND);
    }
    editor.open("untitled:1", HEAD + "class A {}");
    assertThat(errorOf("textDocument/hover", Map.of())).isEqualTo(INVALID_PARAMS);
    assertThat(errorOf("textDocument/hover", about("untitled:1"))).isEqualTo(INVALID_PARAMS);
    editor.tell("no/such", Map.of());
    editor.tell("textDocument/didOpen", Map.of());
    assertThat(
            Iterables.getOnlyElement(editor.received("window/logMessage")).path("message").asText())
        .isEqualTo("`textDocument/didOpen` lacks a required parameter");
  }
}
