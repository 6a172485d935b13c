package org.krkal.lsp;

import static com.google.common.truth.Truth.assertThat;
import static org.krkal.lsp.Editor.about;
import static org.krkal.lsp.Editor.json;
import static org.krkal.lsp.Sample.HEAD;
import static org.krkal.lsp.Sample.each;
import static org.krkal.lsp.Sample.edited;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.common.collect.Iterables;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each feature, for an editor that declares nothing and for one that declares what it takes. */
@Timeout(120)
class CapabilitiesTest {
  private static final String DOCUMENT = "untitled:1";
  private static final String TEXT =
      HEAD
          + """
          void name Mark;
          class Box {
            /// In litres.
            static int size;
            direct void Fill(int ab, int a) { int a; siz++; Fill(1, 2); }
          }
          """;

  private static Editor editing(String documentCapabilities) throws IOException {
    Editor editor = Editor.declaring("{textDocument: {" + documentCapabilities + "}}");
    editor.open(DOCUMENT, TEXT);
    return editor;
  }

  private static JsonNode answer(String capabilities, String feature, String marker)
      throws IOException {
    try (Editor editor = editing(capabilities)) {
      return editor.ask("textDocument/" + feature, editor.at(DOCUMENT, marker));
    }
  }

  private static JsonNode offer(String capabilities) throws IOException {
    try (Editor editor = new Editor()) {
      return editor.initialize(Map.of("capabilities", json(capabilities)));
    }
  }

  private static JsonNode fixes(Editor editor, String context) throws IOException {
    Map<String, Object> params = about(DOCUMENT);
    params.put("range", json("{start: {line: 5, character: 0}, end: {line: 6, character: 0}}"));
    params.put("context", json(context));
    return editor.ask("textDocument/codeAction", params);
  }

  @Test
  void offersOnlyWhatIsUnderstood() throws IOException {
    JsonNode baseline = offer("{}");
    assertThat(baseline.path("renameProvider")).isEqualTo(json("true"));
    assertThat(baseline.properties().stream().map(Map.Entry::getKey))
        .containsNoneOf("codeActionProvider", "executeCommandProvider", "semanticTokensProvider");
    JsonNode full =
        offer(
            "{textDocument: {rename: {prepareSupport: true}, semanticTokens: {}, codeAction:"
                + " {codeActionLiteralSupport: {}}}}");
    assertThat(full.path("renameProvider")).isEqualTo(json("{prepareProvider: true}"));
    assertThat(full.path("codeActionProvider")).isEqualTo(json("{codeActionKinds: ['quickfix']}"));
    assertThat(full.at("/semanticTokensProvider/legend/tokenTypes")).isNotEmpty();
  }

  @ParameterizedTest
  @CsvSource({"false,0", "true,1"})
  void registersForChangesOnDiskOnlyIfItMay(boolean may, int registrations) throws IOException {
    try (Editor editor =
        Editor.declaring(
            "{workspace: {didChangeWatchedFiles: {dynamicRegistration: " + may + "}}}")) {
      assertThat(editor.received("client/registerCapability")).hasSize(registrations);
    }
  }

  @Test
  void aHoverIsInThePreferredFormat() throws IOException {
    for (String plain : List.of("", "hover: {contentFormat: ['plaintext', 'markdown']}")) {
      JsonNode contents = answer(plain, "hover", "int si").path("contents");
      assertThat(contents.path("kind").asText()).isEqualTo("plaintext");
      assertThat(contents.path("value").asText()).startsWith("static int $Box.size\n\nIn litres.");
      assertThat(contents.path("value").asText()).doesNotContain("`");
    }
    JsonNode contents =
        answer("hover: {contentFormat: ['markdown']}", "hover", "int si").path("contents");
    assertThat(contents.path("kind").asText()).isEqualTo("markdown");
    assertThat(contents.path("value").asText())
        .startsWith("```krkal\nstatic int $Box.size\n```\n\nIn litres.");
  }

  @Test
  void anOutlineIsATreeAndHasNewerKindsOnlyOnRequest() throws IOException {
    JsonNode flat = answer("", "documentSymbol", "");
    assertThat(each(flat, "/containerName")).containsExactly("", "", "Box", "Box").inOrder();
    assertThat(each(flat, "/kind")).containsExactly("14", "5", "13", "6").inOrder();
    assertThat(flat.at("/0/location/uri").asText()).isEqualTo(DOCUMENT);
    JsonNode tree =
        answer(
            "documentSymbol: {hierarchicalDocumentSymbolSupport: true, symbolKind: {valueSet: [5,"
                + " 20, 99]}}",
            "documentSymbol",
            "");
    assertThat(each(tree, "/kind")).containsExactly("20", "5").inOrder();
    assertThat(each(tree.at("/1/children"), "/name")).containsExactly("size", "Fill").inOrder();
  }

  @ParameterizedTest
  @CsvSource({"{},14", "{workspace: {symbol: {symbolKind: {valueSet: [20]}}}},20"})
  void aSearchHasNewerKindsOnlyOnRequest(String capabilities, String kind) throws IOException {
    try (Editor editor = Editor.declaring(capabilities)) {
      editor.open(DOCUMENT, TEXT);
      assertThat(each(editor.ask("workspace/symbol", Map.of("query", "Mark")), "/kind"))
          .containsExactly(kind);
    }
  }

  @Test
  void aNoteIsALinkOrElsePartOfTheMessage() throws IOException {
    try (Editor plain = editing("");
        Editor linking = editing("publishDiagnostics: {relatedInformation: true}")) {
      assertThat(plain.diagnostics(DOCUMENT).findValues("relatedInformation")).isEmpty();
      assertThat(plain.diagnostics(DOCUMENT).at("/0/message").asText())
          .endsWith(":6:32: first declared here");
      assertThat(linking.diagnostics(DOCUMENT).at("/0/message").asText()).doesNotContain("note:");
      assertThat(each(linking.diagnostics(DOCUMENT).at("/0/relatedInformation"), "/message"))
          .containsExactly("first declared here");
    }
  }

  @Test
  void signaturesHaveOffsetsAndOwnActiveParametersOnlyOnRequest() throws IOException {
    JsonNode baseline = answer("", "signatureHelp", "Fill(1, ");
    assertThat(baseline.path("activeParameter").asInt()).isEqualTo(1);
    assertThat(baseline.at("/signatures/0").has("activeParameter")).isFalse();
    assertThat(baseline.at("/signatures/0/parameters/1/label").asText()).isEqualTo("int a");
    JsonNode signature =
        answer(
                "signatureHelp: {signatureInformation: {activeParameterSupport: true,"
                    + " parameterInformation: {labelOffsetSupport: true}}}",
                "signatureHelp",
                "Fill(1, ")
            .at("/signatures/0");
    assertThat(signature.path("activeParameter").asInt()).isEqualTo(1);
    int start = signature.path("label").asText().indexOf("int a)");
    assertThat(signature.at("/parameters/1/label"))
        .isEqualTo(json(List.of(start, start + 5).toString()));
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aFixCarriesItsEdit(boolean marksPreferred) throws IOException {
    try (Editor editor =
        editing(
            "codeAction: {codeActionLiteralSupport: {}, isPreferredSupport: "
                + marksPreferred
                + "}")) {
      JsonNode fix = Iterables.getOnlyElement(fixes(editor, "{diagnostics: []}"));
      assertThat(edited(TEXT, fix.at("/edit/changes").path(DOCUMENT))).contains("size++");
      assertThat(fix.has("isPreferred")).isEqualTo(marksPreferred);
      assertThat(fixes(editor, "{diagnostics: [], only: ['refactor']}")).isEmpty();
    }
  }

  @Test
  void aFixIsOtherwiseACommandIfTheEditorTakesEdits() throws IOException {
    try (Editor baseline = editing("");
        Editor editor = Editor.declaring("{workspace: {applyEdit: true}}")) {
      assertThat(fixes(baseline, "{diagnostics: []}")).isEmpty();
      editor.open(DOCUMENT, TEXT);
      editor.ask("workspace/executeCommand", fixes(editor, "{diagnostics: []}").path(0));
      JsonNode request = Iterables.getOnlyElement(editor.received("workspace/applyEdit"));
      assertThat(edited(TEXT, request.at("/edit/changes").path(DOCUMENT))).contains("size++");
    }
  }

  @Test
  void tokensHaveOnlyTheListedTypesAndModifiers() throws IOException {
    String all = answer("semanticTokens: {}", "semanticTokens/full", "").path("data").toString();
    assertThat(all).startsWith("[1,10,4,7,1,1,6,3,0,1,2,13,4,3,3,");
    JsonNode few =
        answer(
            "semanticTokens: {tokenTypes: ['class', 'property'], tokenModifiers: ['static']}",
            "semanticTokens/full",
            "");
    assertThat(few.path("data")).isEqualTo(json("[2,6,3,0,0, 2,13,4,3,2]"));
  }
}
