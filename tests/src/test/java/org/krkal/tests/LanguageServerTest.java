package org.krkal.tests;

import static com.google.common.truth.Truth.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What takes a process of {@code krkalc lsp}. The features are tested beside the server. */
class LanguageServerTest {
  private static final String INITIALIZE =
      frame("'id': 1, 'method': 'initialize', 'params': {'capabilities': {}}");
  private static final String EXIT = frame("'method': 'exit'");

  @TempDir Path folder;

  static String frame(String fields) {
    String json = ("{'jsonrpc': '2.0', " + fields + "}").replace('\'', '"');
    return "Content-Length: " + json.getBytes(UTF_8).length + "\r\n\r\n" + json;
  }

  private Result serve(String messages) {
    return Commands.executeWith(
        Map.of("LC_ALL", "C"), messages, folder, Commands.ROOT.resolve("krkalc"), "lsp", "--stdio");
  }

  @Test
  void answersEverythingBeforeItExitsInAnyLocale() throws IOException {
    Sources.copyTree(Commands.ROOT.resolve("tests/editing"), folder.resolve("můj projekt"));
    String project = folder.toUri() + "můj projekt/";
    String definition =
        frame(
            "'id': 2, 'method': 'textDocument/definition', 'params': {'textDocument': {'uri': '"
                + project
                + "parts/Door.kc'}, 'position': {'line': 2, 'character': 8}}");
    Result result = serve(INITIALIZE + definition + frame("'id': 3, 'method': 'shutdown'") + EXIT);
    assertThat(result.succeeded().out()).contains("projekt/Game.kcp");
    assertThat(result.out()).endsWith("\"id\":3,\"result\":null}");
    assertThat(result.err()).isEmpty();
  }

  @Test
  void exitingWithoutShutdownIsAFailure() {
    assertThat(serve(INITIALIZE + EXIT).status()).isEqualTo(1);
  }
}
