package org.krkal.lsp.internal;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionList;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.DidSaveTextDocumentParams;
import org.eclipse.lsp4j.DocumentFormattingParams;
import org.eclipse.lsp4j.DocumentHighlight;
import org.eclipse.lsp4j.DocumentHighlightParams;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.ImplementationParams;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.LocationLink;
import org.eclipse.lsp4j.PrepareRenameDefaultBehavior;
import org.eclipse.lsp4j.PrepareRenameParams;
import org.eclipse.lsp4j.PrepareRenameResult;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.ReferenceParams;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.SemanticTokens;
import org.eclipse.lsp4j.SemanticTokensParams;
import org.eclipse.lsp4j.SignatureHelp;
import org.eclipse.lsp4j.SignatureHelpParams;
import org.eclipse.lsp4j.SymbolInformation;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.TextDocumentPositionParams;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.TypeHierarchyItem;
import org.eclipse.lsp4j.TypeHierarchyPrepareParams;
import org.eclipse.lsp4j.TypeHierarchySubtypesParams;
import org.eclipse.lsp4j.TypeHierarchySupertypesParams;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.jsonrpc.messages.Either3;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.krkal.filesystem.SourceFile;
import org.krkal.lsp.internal.client.Uris;
import org.krkal.lsp.internal.feature.Colours;
import org.krkal.lsp.internal.feature.Fixes;
import org.krkal.lsp.internal.feature.Formatting;
import org.krkal.lsp.internal.feature.Hierarchy;
import org.krkal.lsp.internal.feature.Hovers;
import org.krkal.lsp.internal.feature.Navigation;
import org.krkal.lsp.internal.feature.Renamer;
import org.krkal.lsp.internal.feature.Suggestions;
import org.krkal.lsp.internal.feature.Symbols;

/** The protocol's messages about one document, each passed to its feature. */
final class DocumentRequests implements TextDocumentService {
  private final Session session;

  DocumentRequests(Session session) {
    this.session = session;
  }

  @Override
  public void didOpen(DidOpenTextDocumentParams params) {
    TextDocumentItem item = params.getTextDocument();
    Uris.documentOf(item.getUri())
        .map(path -> new SourceFile(path, item.getText()))
        .ifPresent(
            file -> session.open(new EditorState.Buffer(item.getUri(), item.getVersion(), file)));
  }

  @Override
  public void didChange(DidChangeTextDocumentParams params) {
    VersionedTextDocumentIdentifier document = params.getTextDocument();
    Uris.documentOf(document.getUri())
        .ifPresent(
            path ->
                session.update(
                    state -> state.changed(path, document, params.getContentChanges()),
                    ProjectFinder.isProject(path)));
  }

  @Override
  public void didSave(DidSaveTextDocumentParams params) {
    session.update(EditorState::renewed, true);
  }

  @Override
  public void didClose(DidCloseTextDocumentParams params) {
    Uris.documentOf(params.getTextDocument().getUri())
        .ifPresent(path -> session.update(state -> state.without(path), true));
  }

  @Override
  public CompletableFuture<List<Either<Command, CodeAction>>> codeAction(CodeActionParams params) {
    return session.ask(
        params.getTextDocument().getUri(), List.of(), view -> Fixes.of(view, params));
  }

  @Override
  public CompletableFuture<Either<List<CompletionItem>, CompletionList>> completion(
      CompletionParams params) {
    return session
        .askQuickly(
            uri(params),
            new CompletionList(),
            view -> Suggestions.complete(view, params.getPosition()))
        .thenApply(Either::forRight);
  }

  @Override
  public CompletableFuture<SignatureHelp> signatureHelp(SignatureHelpParams params) {
    return orNull(
        session.askQuickly(
            uri(params),
            Optional.empty(),
            view -> Suggestions.signatures(view, params.getPosition())));
  }

  @Override
  public CompletableFuture<Hover> hover(HoverParams params) {
    return orNull(
        session.ask(uri(params), Optional.empty(), view -> Hovers.at(view, params.getPosition())));
  }

  @Override
  public CompletableFuture<Either<List<? extends Location>, List<? extends LocationLink>>>
      definition(DefinitionParams params) {
    return session
        .ask(
            uri(params),
            List.<Location>of(),
            view -> Navigation.definitions(view, params.getPosition()))
        .thenApply(Either::forLeft);
  }

  @Override
  public CompletableFuture<Either<List<? extends Location>, List<? extends LocationLink>>>
      implementation(ImplementationParams params) {
    return session
        .ask(
            uri(params), List.<Location>of(), view -> Navigation.bodies(view, params.getPosition()))
        .thenApply(Either::forLeft);
  }

  @Override
  public CompletableFuture<List<? extends Location>> references(ReferenceParams params) {
    boolean withDeclarations =
        params.getContext() == null || params.getContext().isIncludeDeclaration();
    return session.askEverywhere(
        uri(params), views -> Navigation.references(views, params.getPosition(), withDeclarations));
  }

  @Override
  public CompletableFuture<List<? extends DocumentHighlight>> documentHighlight(
      DocumentHighlightParams params) {
    return session.ask(
        uri(params), List.of(), view -> Navigation.highlights(view, params.getPosition()));
  }

  @Override
  public CompletableFuture<Either3<Range, PrepareRenameResult, PrepareRenameDefaultBehavior>>
      prepareRename(PrepareRenameParams params) {
    return orNull(
        session.ask(
            uri(params),
            Optional.empty(),
            view -> Optional.of(Either3.forFirst(Renamer.prepare(view, params.getPosition())))));
  }

  @Override
  public CompletableFuture<WorkspaceEdit> rename(RenameParams params) {
    return session.askEverywhere(
        uri(params),
        views ->
            new Renamer(views, session::tryOut).rename(params.getPosition(), params.getNewName()));
  }

  @Override
  public CompletableFuture<List<Either<SymbolInformation, DocumentSymbol>>> documentSymbol(
      DocumentSymbolParams params) {
    return session.ask(params.getTextDocument().getUri(), List.of(), Symbols::outline);
  }

  @Override
  public CompletableFuture<List<TypeHierarchyItem>> prepareTypeHierarchy(
      TypeHierarchyPrepareParams params) {
    return session.ask(uri(params), List.of(), view -> Hierarchy.at(view, params.getPosition()));
  }

  @Override
  public CompletableFuture<List<TypeHierarchyItem>> typeHierarchySupertypes(
      TypeHierarchySupertypesParams params) {
    return session.ask(
        Hierarchy.projectOf(params.getItem()),
        List.of(),
        view -> Hierarchy.above(view, params.getItem()));
  }

  @Override
  public CompletableFuture<List<TypeHierarchyItem>> typeHierarchySubtypes(
      TypeHierarchySubtypesParams params) {
    return session.ask(
        Hierarchy.projectOf(params.getItem()),
        List.of(),
        view -> Hierarchy.below(view, params.getItem()));
  }

  @Override
  public CompletableFuture<SemanticTokens> semanticTokensFull(SemanticTokensParams params) {
    return session.ask(
        params.getTextDocument().getUri(), new SemanticTokens(List.of()), Colours::of);
  }

  @Override
  public CompletableFuture<List<? extends TextEdit>> formatting(DocumentFormattingParams params) {
    return session.askText(params.getTextDocument().getUri(), List.of(), Formatting::of);
  }

  private static String uri(TextDocumentPositionParams params) {
    return params.getTextDocument().getUri();
  }

  private static <T> CompletableFuture<T> orNull(CompletableFuture<Optional<T>> answer) {
    return answer.thenApply(found -> found.orElse(null));
  }
}
