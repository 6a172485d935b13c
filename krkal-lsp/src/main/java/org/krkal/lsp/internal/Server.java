package org.krkal.lsp.internal;

import com.google.common.base.Strings;
import com.google.common.collect.Lists;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.CodeActionOptions;
import org.eclipse.lsp4j.CompletionOptions;
import org.eclipse.lsp4j.DidChangeWatchedFilesRegistrationOptions;
import org.eclipse.lsp4j.ExecuteCommandOptions;
import org.eclipse.lsp4j.FileSystemWatcher;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializeResult;
import org.eclipse.lsp4j.InitializedParams;
import org.eclipse.lsp4j.PositionEncodingKind;
import org.eclipse.lsp4j.Registration;
import org.eclipse.lsp4j.RegistrationParams;
import org.eclipse.lsp4j.RenameOptions;
import org.eclipse.lsp4j.SemanticTokensWithRegistrationOptions;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.ServerInfo;
import org.eclipse.lsp4j.SetTraceParams;
import org.eclipse.lsp4j.SignatureHelpOptions;
import org.eclipse.lsp4j.TextDocumentSyncKind;
import org.eclipse.lsp4j.TextDocumentSyncOptions;
import org.eclipse.lsp4j.WorkspaceFolder;
import org.eclipse.lsp4j.WorkspaceFoldersOptions;
import org.eclipse.lsp4j.WorkspaceServerCapabilities;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.services.LanguageServer;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.eclipse.lsp4j.services.WorkspaceService;
import org.krkal.lsp.internal.client.ClientAbilities;
import org.krkal.lsp.internal.feature.Colours;
import org.krkal.lsp.internal.feature.Fixes;

/** The start and end of a session, and what this server offers. */
final class Server implements LanguageServer {
  private final Session session;
  private final CompletableFuture<Integer> exitStatus = new CompletableFuture<>();
  private boolean isShutDown;
  private boolean hasExited;

  /** A server that works in {@code session}. */
  Server(Session session) {
    this.session = session;
  }

  /** Completes when the server should stop. */
  CompletableFuture<Integer> exitStatus() {
    return exitStatus;
  }

  @Override
  public CompletableFuture<InitializeResult> initialize(InitializeParams params) {
    ClientAbilities abilities =
        new ClientAbilities(
            Objects.requireNonNullElseGet(params.getCapabilities(), ClientCapabilities::new));
    session.begin(abilities, foldersOf(params));
    return CompletableFuture.completedFuture(
        new InitializeResult(capabilities(abilities), new ServerInfo("krkalc")));
  }

  @SuppressWarnings("deprecation") // Many clients still send only the one root.
  private static List<String> foldersOf(InitializeParams params) {
    if (params.getWorkspaceFolders() != null && !params.getWorkspaceFolders().isEmpty()) {
      return Lists.transform(params.getWorkspaceFolders(), WorkspaceFolder::getUri);
    }
    if (params.getRootUri() != null) {
      return List.of(params.getRootUri());
    }
    return Stream.ofNullable(Strings.emptyToNull(params.getRootPath()))
        .map(path -> Path.of(path).toUri().toString())
        .toList();
  }

  private static ServerCapabilities capabilities(ClientAbilities abilities) {
    TextDocumentSyncOptions sync = new TextDocumentSyncOptions();
    sync.setOpenClose(true);
    sync.setChange(TextDocumentSyncKind.Incremental);
    sync.setSave(true);
    ServerCapabilities can = new ServerCapabilities();
    can.setPositionEncoding(PositionEncodingKind.UTF16);
    can.setTextDocumentSync(sync);
    can.setCompletionProvider(new CompletionOptions(false, List.of(">", "$", "@", ".")));
    can.setSignatureHelpProvider(new SignatureHelpOptions(List.of("(", ",")));
    can.setHoverProvider(true);
    can.setDocumentFormattingProvider(true);
    can.setDefinitionProvider(true);
    can.setImplementationProvider(true);
    can.setReferencesProvider(true);
    can.setDocumentHighlightProvider(true);
    can.setDocumentSymbolProvider(true);
    can.setWorkspaceSymbolProvider(true);
    can.setTypeHierarchyProvider(true);
    WorkspaceFoldersOptions folders = new WorkspaceFoldersOptions();
    folders.setSupported(true);
    folders.setChangeNotifications(true);
    can.setWorkspace(new WorkspaceServerCapabilities(folders));
    offerWhatIsUnderstood(can, abilities);
    return can;
  }

  private static void offerWhatIsUnderstood(ServerCapabilities can, ClientAbilities abilities) {
    if (abilities.actionLiterals()) {
      can.setCodeActionProvider(new CodeActionOptions(List.of(CodeActionKind.QuickFix)));
    } else if (abilities.fixesByCommand()) {
      can.setCodeActionProvider(true);
      can.setExecuteCommandProvider(new ExecuteCommandOptions(List.of(Fixes.COMMAND)));
    }
    can.setRenameProvider(
        abilities.preparesRename()
            ? Either.forRight(new RenameOptions(true))
            : Either.forLeft(true));
    if (abilities.semanticTokens()) {
      can.setSemanticTokensProvider(
          new SemanticTokensWithRegistrationOptions(Colours.legend(), true));
    }
  }

  @Override
  public void initialized(InitializedParams params) {
    if (session.abilities().watchesFiles()) {
      FileSystemWatcher sources = new FileSystemWatcher(Either.forLeft("**/*.{kc,kcp}"));
      Registration watching =
          new Registration(
              "sources",
              "workspace/didChangeWatchedFiles",
              new DidChangeWatchedFilesRegistrationOptions(List.of(sources)));
      var unused = session.client().registerCapability(new RegistrationParams(List.of(watching)));
    }
  }

  @Override
  public CompletableFuture<Object> shutdown() {
    isShutDown = true;
    return session.afterPendingWork();
  }

  @Override
  public void exit() {
    if (!hasExited) {
      hasExited = true;
      int status = isShutDown ? 0 : 1;
      // An editor need not have waited for its answers.
      var unused = session.afterPendingWork().thenRun(() -> exitStatus.complete(status));
    }
  }

  @Override
  public void setTrace(SetTraceParams params) {}

  @Override
  public TextDocumentService getTextDocumentService() {
    return new DocumentRequests(session);
  }

  @Override
  public WorkspaceService getWorkspaceService() {
    return new WorkspaceRequests(session);
  }
}
