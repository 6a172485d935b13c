package org.krkal.lsp;

import static com.google.common.truth.Truth.assertThat;
import static org.krkal.lsp.Sample.DOOR;
import static org.krkal.lsp.Sample.HEAD;
import static org.krkal.lsp.Sample.IN_BODY;
import static org.krkal.lsp.Sample.each;
import static org.krkal.lsp.Sample.edited;
import static org.krkal.lsp.Sample.places;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.common.collect.Iterables;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Edits a component of a game that has a mod. */
@Timeout(120)
class FeaturesTest {
  @TempDir Path folder;
  private Editor editor;
  private String door;

  @BeforeEach
  void openAComponent() throws IOException {
    door = Sample.writeTo(folder);
    editor = Editor.declaring("{}");
    editor.open(door, DOOR);
    assertThat(editor.diagnostics(door)).isEmpty();
  }

  @AfterEach
  void stopServer() throws IOException {
    editor.close();
  }

  private JsonNode ask(String feature, String marker) throws IOException {
    return editor.ask("textDocument/" + feature, editor.at(door, marker));
  }

  @Test
  void aMistakeIsPlacedInUtf16() throws IOException {
    editor.type(door, IN_BODY, "weight++; ");
    JsonNode report = Iterables.getOnlyElement(editor.diagnostics(door));
    assertThat(report.path("code").asText()).isEqualTo("undeclared-name");
    assertThat(report.at("/range/start/character").asInt()).isEqualTo(4 + IN_BODY.length());
  }

  @Test
  void formattingEditsTheBufferUnlessItHasASyntaxError() throws IOException {
    String text = "#head{version 1000_0000_0000_0001;}\r\nclass A{string s=\"\uD83D\uDE00\"+t;}";
    editor.open("untitled:1", text);
    JsonNode edits = editor.ask("textDocument/formatting", formattingOf("untitled:1"));
    assertThat(Sample.edited(text, edits))
        .isEqualTo(
            """
            #head {
              version 1000_0000_0000_0001;
            }

            class A {
              string s = "\uD83D\uDE00" + t;
            }
            """
                .replace("\n", "\r\n"));
    editor.type(door, IN_BODY, "  )  ");
    assertThat(editor.ask("textDocument/formatting", formattingOf(door))).isEmpty();
  }

  private static Map<String, Object> formattingOf(String uri) {
    return Map.of(
        "textDocument", Map.of("uri", uri), "options", Map.of("tabSize", 8, "insertSpaces", false));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      textBlock =
          """
          if (force) { this->we ~ weight ~ we ~ if (force) { this->$Thing.weight
          $Thing.               ~ weight ~ '' ~ $Thing.weight
          $Thing.w              ~ weight ~ w  ~ $Thing.weight
          @Math.Ra              ~ Random ~ Ra ~ @Math.Random
          @                     ~ Math   ~ '' ~ @Math
          $Th                   ~ weight ~ Th ~ $Thing.weight
          this->$Pu             ~ Push   ~ Pu ~ this->$Push
          """)
  void completionReplacesAndFiltersByTheLastWord(
      String typed, String label, String word, String result) throws IOException {
    editor.type(door, IN_BODY, typed);
    JsonNode item =
        Iterables.find(
            ask("completion", IN_BODY + typed).path("items"),
            found -> found.path("label").asText().equals(label));
    JsonNode edit = item.path("textEdit");
    assertThat(edited(editor.text(door), List.of(edit))).contains(IN_BODY + result + "angle");
    assertThat(edit.at("/range/end/character").asInt() - edit.at("/range/start/character").asInt())
        .isEqualTo(word.length());
    assertThat(item.path("filterText").asText(label)).startsWith(word);
    assertThat(item.path("insertText")).isEqualTo(edit.path("newText"));
    assertThat(item.path("insertTextFormat").asInt()).isEqualTo(1);
  }

  @Test
  void showsSignaturesAndDocumentation() throws IOException {
    assertThat(each(ask("signatureHelp", "$Push(force = ").path("signatures"), "/label"))
        .containsExactly("void $Push(int force)");
    assertThat(each(ask("completion", "$Thing.wei").path("items"), "/documentation"))
        .contains("In kilograms.");
    assertThat(ask("hover", "/* ").isNull()).isTrue();
  }

  @Test
  void offersAndDescribesSystemMethods() throws IOException {
    editor.type(door, IN_BODY, "double[] all = {}; all->Sort(); all->IndexOf(all->RemoveAt(0)); ");
    assertThat(each(ask("completion", "{}; all->").path("items"), "/label"))
        .containsAtLeast("RemoveAt", "Remove", "IndexOf", "Contains", "Reverse", "Sort");
    assertThat(each(ask("signatureHelp", "all->Sort(").path("signatures"), "/label"))
        .containsExactly("void Sort()", "void Sort(name key)");
    assertThat(ask("hover", "all->Remove").at("/contents/value").asText())
        .isEqualTo(
            "double RemoveAt(int index)\n\nRemoves the element at this index, and gives it.");
  }

  @Test
  void goesToDefinitionsInTheProjectAndTheLibrary() throws IOException {
    editor.type(door, IN_BODY, "\n\n");
    assertThat(places(ask("definition", "$Thing.wei"))).containsExactly("Game.kcp:9");
    assertThat(places(ask("implementation", "->$Pu"))).containsExactly("Door.kc:8", "Game.kcp:10");
    JsonNode library = ask("definition", "@Math.Ran").path(0);
    List<String> lines = Files.readAllLines(Path.of(URI.create(library.path("uri").asText())));
    assertThat(lines.get(library.at("/range/start/line").asInt())).contains("int Random(");
  }

  @Test
  void findsAParameterInEveryProjectThatSharesIt() throws IOException {
    assertThat(places(ask("references", "$Push(for")))
        .containsExactly(
            "Door.kc:8", "Door.kc:9", "Door.kc:13", "Game.kcp:10", "Game.kcp:10", "Mod.kcp:6");
  }

  @Test
  void walksTheHierarchy() throws IOException {
    JsonNode item = ask("prepareTypeHierarchy", "class Do").path(0);
    JsonNode parents = editor.ask("typeHierarchy/supertypes", Map.of("item", item));
    assertThat(each(parents, "/name")).containsExactly("Thing");
    assertThat(editor.ask("typeHierarchy/subtypes", Map.of("item", parents.path(0))))
        .containsExactly(item);
  }

  @Test
  void aComponentOfNoProjectGetsOnlyItsSyntaxChecked() throws IOException {
    String stray = folder.resolve("Stray.kc").toUri().toString();
    editor.open(stray, HEAD + "class A { Unknown u; int ; }");
    assertThat(each(editor.diagnostics(stray), "/code")).containsExactly("syntax");
  }

  @Test
  void aDocumentThatIsOpenedAgainIsToldItsDiagnosticsAgain() throws IOException {
    int before = editor.received("textDocument/publishDiagnostics").size();
    editor.open(door, DOOR);
    assertThat(editor.received("textDocument/publishDiagnostics")).hasSize(before + 1);
  }
}
