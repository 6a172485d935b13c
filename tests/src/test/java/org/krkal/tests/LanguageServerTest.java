package org.krkal.tests;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletionException;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionContext;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionList;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.ImplementationParams;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.ReferenceContext;
import org.eclipse.lsp4j.ReferenceParams;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.SemanticTokensParams;
import org.eclipse.lsp4j.SignatureHelp;
import org.eclipse.lsp4j.SignatureHelpParams;
import org.eclipse.lsp4j.TextDocumentPositionParams;
import org.eclipse.lsp4j.TypeHierarchyItem;
import org.eclipse.lsp4j.TypeHierarchyPrepareParams;
import org.eclipse.lsp4j.TypeHierarchySubtypesParams;
import org.eclipse.lsp4j.TypeHierarchySupertypesParams;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.WorkspaceSymbolParams;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Edits a small project with a mod, through one server over standard input and output. */
@Execution(ExecutionMode.SAME_THREAD)
class LanguageServerTest {
  @TempDir static Path root;
  private static Path door;
  private static Editor editor;

  @BeforeAll
  static void startServer() throws IOException {
    Path project = root.resolve("můj projekt");
    Sources.copyTree(Commands.ROOT.resolve("tests/editing"), project);
    door = project.resolve("parts/Door.kc");
    editor = new Editor(root);
  }

  @AfterAll
  static void stopServer() {
    editor.close();
  }

  @BeforeEach
  void openAComponent() throws IOException, InterruptedException {
    assertThat(editor.open(door)).isEmpty();
  }

  private static <T extends TextDocumentPositionParams> T at(T params, String marker) {
    params.setTextDocument(Editor.document(door));
    params.setPosition(editor.after(door, marker));
    return params;
  }

  private static List<String> places(List<? extends Location> locations) {
    return locations.stream()
        .map(
            place ->
                Path.of(URI.create(place.getUri())).getFileName()
                    + ":"
                    + (place.getRange().getStart().getLine() + 1))
        .toList();
  }

  @Test
  void aMistakeIsPlacedInUtf16AndItsFixIsOffered() throws InterruptedException {
    var report = Iterables.getOnlyElement(editor.type(door, "/* 🚪 */ ", "weight++; "));
    assertThat(report.getCode().getLeft()).isEqualTo("undeclared-name");
    assertThat(report.getRange().getStart().getCharacter()).isEqualTo("    /* 🚪 */ ".length());
    CodeActionParams params =
        new CodeActionParams(
            Editor.document(door), report.getRange(), new CodeActionContext(List.of(report)));
    CodeAction fix = editor.documents().codeAction(params).join().get(0).getRight();
    assertThat(fix.getEdit().getChanges().get(Editor.uri(door)).get(0).getNewText())
        .isEqualTo("$Thing.weight");
  }

  @Test
  void completesAnInheritedMemberInAnUnfinishedBlock() throws InterruptedException {
    assertThat(editor.type(door, "/* 🚪 */ ", "if (force) { this->we")).isNotEmpty();
    CompletionList list =
        editor.documents().completion(at(new CompletionParams(), "this->we")).join().getRight();
    CompletionItem item =
        Iterables.find(list.getItems(), found -> found.getLabel().equals("weight"));
    assertThat(item.getTextEdit().getLeft().getNewText()).isEqualTo("$Thing.weight");
    assertThat(item.getDocumentation().getLeft()).isEqualTo("In kilograms.");
  }

  @Test
  void showsSignaturesAndDocumentation() {
    SignatureHelp help =
        editor.documents().signatureHelp(at(new SignatureHelpParams(), "$Push(force = ")).join();
    assertThat(help.getSignatures().get(0).getLabel()).isEqualTo("void $Push(int force)");
    Hover hover = editor.documents().hover(at(new HoverParams(), "$Thing.wei")).join();
    assertThat(hover.getContents().getRight().getValue())
        .startsWith("```krkal\nint $Thing.weight\n```\n\nIn kilograms.");
    assertThat(editor.documents().hover(at(new HoverParams(), "/* ")).join()).isNull();
  }

  @Test
  void goesToDefinitionsInTheProjectAndTheLibrary() throws IOException, InterruptedException {
    editor.type(door, "/* 🚪 */ ", "\n\n");
    assertThat(
            places(
                editor
                    .documents()
                    .definition(at(new DefinitionParams(), "$Thing.wei"))
                    .join()
                    .getLeft()))
        .containsExactly("Game.kcp:9");
    assertThat(
            places(
                editor
                    .documents()
                    .implementation(at(new ImplementationParams(), "->$Pu"))
                    .join()
                    .getLeft()))
        .containsExactly("Door.kc:8", "Game.kcp:10");
    Location library =
        editor
            .documents()
            .definition(at(new DefinitionParams(), "@Math.Ran"))
            .join()
            .getLeft()
            .get(0);
    assertThat(
            Files.readAllLines(Path.of(URI.create(library.getUri())))
                .get(library.getRange().getStart().getLine()))
        .contains("int Random(");
  }

  @Test
  void findsAndRenamesAParameterInEveryProjectThatSharesIt() {
    ReferenceParams params = at(new ReferenceParams(), "$Push(for");
    params.setContext(new ReferenceContext(true));
    assertThat(places(editor.documents().references(params).join()))
        .containsExactly(
            "Door.kc:8", "Door.kc:9", "Door.kc:13", "Game.kcp:10", "Game.kcp:10", "Mod.kcp:6");
    assertThat(
            rename("$Push(for", "power").getChanges().values().stream().mapToInt(List::size).sum())
        .isEqualTo(6);
  }

  @ParameterizedTest
  @CsvSource({
    "$Push(for,angle,change their meaning",
    "$Push(for,class,cause an error",
    "@Math.Ran,Dice,standard library"
  })
  void refusesARenameThatWouldBreakTheProgram(String marker, String name, String reason) {
    assertThat(assertThrows(CompletionException.class, () -> rename(marker, name)))
        .hasMessageThat()
        .contains(reason);
  }

  private static WorkspaceEdit rename(String marker, String name) {
    RenameParams params = at(new RenameParams(), marker);
    params.setNewName(name);
    return editor.documents().rename(params).join();
  }

  @Test
  void listsSymbols() {
    DocumentSymbol type =
        editor
            .documents()
            .documentSymbol(new DocumentSymbolParams(Editor.document(door)))
            .join()
            .get(0)
            .getRight();
    assertThat(Lists.transform(type.getChildren(), DocumentSymbol::getName))
        .containsExactly("angle", "$Push", "Slam")
        .inOrder();
    var found =
        editor.server().getWorkspaceService().symbol(new WorkspaceSymbolParams("WEIGH")).join();
    assertThat(found.isLeft() ? found.getLeft() : found.getRight()).hasSize(1);
  }

  @Test
  void walksTheHierarchy() {
    TypeHierarchyItem item =
        editor
            .documents()
            .prepareTypeHierarchy(at(new TypeHierarchyPrepareParams(), "class Do"))
            .join()
            .get(0);
    TypeHierarchyItem parent =
        Iterables.getOnlyElement(
            editor
                .documents()
                .typeHierarchySupertypes(new TypeHierarchySupertypesParams(item))
                .join());
    assertThat(parent.getName()).isEqualTo("Thing");
    assertThat(
            editor
                .documents()
                .typeHierarchySubtypes(new TypeHierarchySubtypesParams(parent))
                .join())
        .containsExactly(item);
  }

  @Test
  void coloursNames() {
    List<Integer> data =
        editor
            .documents()
            .semanticTokensFull(new SemanticTokensParams(Editor.document(door)))
            .join()
            .getData();
    assertThat(data.subList(0, 10)).containsExactly(2, 7, 5, 0, 0, 0, 9, 4, 0, 0).inOrder();
  }

  @Test
  void aComponentOfNoProjectGetsOnlyItsSyntaxChecked() throws IOException, InterruptedException {
    Path stray =
        Sources.write(
            root.resolve("Stray.kc"),
            "#head { version 1000_0000_0000_0009; }\nclass A { Unknown u; int ; }");
    assertThat(Iterables.getOnlyElement(editor.open(stray)).getCode().getLeft())
        .isEqualTo("syntax");
  }
}
