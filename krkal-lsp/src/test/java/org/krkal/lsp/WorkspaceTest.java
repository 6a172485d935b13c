package org.krkal.lsp;

import static com.google.common.truth.Truth.assertThat;
import static org.krkal.lsp.Editor.about;
import static org.krkal.lsp.Sample.DOOR;
import static org.krkal.lsp.Sample.GAME;
import static org.krkal.lsp.Sample.HEAD;
import static org.krkal.lsp.Sample.IN_BODY;
import static org.krkal.lsp.Sample.MOD;
import static org.krkal.lsp.Sample.each;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Which documents and folders the server looks at, and what it calls them. */
@Timeout(120)
class WorkspaceTest {
  @TempDir Path root;
  private Editor editor;

  @BeforeEach
  void startServer() throws IOException {
    editor = new Editor();
  }

  @AfterEach
  void stopServer() throws IOException {
    editor.close();
  }

  private Map<String, String> folder(String name) {
    return Map.of("uri", root.toUri() + name, "name", name);
  }

  private static void changeFolders(Editor editor, List<?> added, List<?> removed)
      throws IOException {
    editor.tell(
        "workspace/didChangeWorkspaceFolders",
        Map.of("event", Map.of("added", added, "removed", removed)));
  }

  private List<String> search(String query) throws IOException {
    return each(editor.ask("workspace/symbol", Map.of("query", query)), "/name");
  }

  @ParameterizedTest
  @ValueSource(strings = {"git:", "vscode-vfs://", "fugitive://"})
  void aDocumentOfAnotherSchemeIsIgnored(String scheme) throws IOException {
    String uri = Sample.writeTo(root).replace("file://", scheme) + "?{\"ref\":\"~\"}";
    editor.initialize(Map.of());
    editor.open(uri, DOOR);
    editor.type(uri, IN_BODY, "broken ");
    assertThat(editor.ask("textDocument/hover", editor.at(uri, "int ang")).isNull()).isTrue();
    assertThat(editor.ask("textDocument/completion", editor.at(uri, "$Thing.")).path("items"))
        .isEmpty();
    assertThat(editor.rename(uri, "int ang", "turn").at("/error/message").asText())
        .contains("no file");
    editor.tell("textDocument/didClose", about(uri));
    assertThat(editor.received("textDocument/publishDiagnostics")).isEmpty();
    assertThat(editor.received("window/logMessage")).isEmpty();
  }

  @Test
  void eachUntitledDocumentIsAProject() throws IOException {
    editor.initialize(Map.of());
    editor.open("untitled:Aa", HEAD + "class A { B b; }");
    editor.open("untitled:BB", HEAD + "class B {}");
    assertThat(each(editor.diagnostics("untitled:Aa"), "/code")).containsExactly("undeclared-name");
    assertThat(editor.diagnostics("untitled:BB")).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"my game [1] 100%", "my%20game%20%5b1%5d%20100%25"})
  void answersSpellUrisAsTheEditorDoes(String spelling) throws IOException {
    Sample.writeTo(root.resolve("my game [1] 100%"));
    String project = root.toUri() + spelling;
    String door = project + "/parts/Door.kc";
    editor.initialize(Map.of());
    editor.open(door, DOOR);
    assertThat(editor.diagnostics(door)).isEmpty();
    assertThat(
            editor.rename(door, "$Push(for", "power").at("/result/changes").properties().stream()
                .map(Map.Entry::getKey))
        .containsExactly(door, project + "/Game.kcp", project + "/Mod.kcp");
  }

  @Test
  void searchesEveryFolderAsFoldersComeAndGo() throws IOException {
    for (String name : List.of("One", "Two", "Three")) {
      Sample.write(root.resolve(name).resolve("Game.kcp"), HEAD + "class Class" + name + " {}");
    }
    Map<String, String> remote = Map.of("uri", "vscode-vfs://host/", "name", "remote");
    JsonNode offer =
        editor.initialize(
            Map.of("workspaceFolders", List.of(folder("One"), remote, folder("Two"))));
    assertThat(offer.at("/workspace/workspaceFolders/changeNotifications").asBoolean()).isTrue();
    assertThat(search("CLASS")).containsExactly("ClassOne", "ClassTwo");
    editor.open("untitled:1", HEAD + "class ClassOpen {}");
    changeFolders(editor, List.of(folder("Three")), List.of(folder("One/"), remote));
    assertThat(search("class")).containsExactly("ClassOpen", "ClassTwo", "ClassThree");
  }

  @Test
  void aRenameReachesAModForAsLongAsItsFolderIsInTheWorkspace() throws IOException {
    Path game = root.resolve("game");
    Sample.write(game.resolve("Game.kcp"), GAME);
    String door = Sample.write(game.resolve("Door.kc"), DOOR);
    String mod = Sample.write(root.resolve("mod/Mod.kcp"), MOD);
    try (Editor including = new Editor(List.of(game))) {
      including.initialize(Map.of());
      including.open(door, DOOR);
      assertThat(renameReaches(including, door, mod)).isFalse();
      changeFolders(including, List.of(folder("mod")), List.of());
      assertThat(renameReaches(including, door, mod)).isTrue();
      changeFolders(including, List.of(), List.of(folder("mod")));
      assertThat(renameReaches(including, door, mod)).isFalse();
    }
  }

  private static boolean renameReaches(Editor editor, String from, String to) throws IOException {
    JsonNode changes = editor.rename(from, "$Push(for", "power").at("/result/changes");
    assertThat(changes.has(from)).isTrue();
    return changes.has(to);
  }

  @ParameterizedTest
  @ValueSource(strings = {"rootUri", "rootPath"})
  void anOlderEditorNamesOneRoot(String key) throws IOException {
    Sample.writeTo(root);
    editor.initialize(
        Map.of(key, key.equals("rootUri") ? root.toUri().toString() : root.toString()));
    assertThat(search("WEIGH")).containsExactly("weight");
  }
}
