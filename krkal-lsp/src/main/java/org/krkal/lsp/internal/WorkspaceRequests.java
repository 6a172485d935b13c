package org.krkal.lsp.internal;

import com.google.common.collect.Lists;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.eclipse.lsp4j.ApplyWorkspaceEditParams;
import org.eclipse.lsp4j.DidChangeConfigurationParams;
import org.eclipse.lsp4j.DidChangeWatchedFilesParams;
import org.eclipse.lsp4j.DidChangeWorkspaceFoldersParams;
import org.eclipse.lsp4j.ExecuteCommandParams;
import org.eclipse.lsp4j.SymbolInformation;
import org.eclipse.lsp4j.WorkspaceFolder;
import org.eclipse.lsp4j.WorkspaceSymbol;
import org.eclipse.lsp4j.WorkspaceSymbolParams;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.services.WorkspaceService;
import org.krkal.lsp.internal.feature.Fixes;
import org.krkal.lsp.internal.feature.Symbols;

/** The protocol's messages about the whole workspace. */
final class WorkspaceRequests implements WorkspaceService {
  private final Session session;

  WorkspaceRequests(Session session) {
    this.session = session;
  }

  @Override
  public CompletableFuture<
          Either<List<? extends SymbolInformation>, List<? extends WorkspaceSymbol>>>
      symbol(WorkspaceSymbolParams params) {
    return session.askWorkspace(views -> Either.forRight(Symbols.search(views, params.getQuery())));
  }

  @Override
  public void didChangeWatchedFiles(DidChangeWatchedFilesParams params) {
    session.update(EditorState::renewed, true);
  }

  @Override
  public void didChangeWorkspaceFolders(DidChangeWorkspaceFoldersParams params) {
    List<String> added = Lists.transform(params.getEvent().getAdded(), WorkspaceFolder::getUri);
    List<String> removed = Lists.transform(params.getEvent().getRemoved(), WorkspaceFolder::getUri);
    session.update(state -> state.withFolders(added, removed), true);
  }

  @Override
  public CompletableFuture<Object> executeCommand(ExecuteCommandParams params) {
    if (!session.abilities().fixesByCommand()) {
      return WorkspaceService.super.executeCommand(params);
    }
    var unused = session.client().applyEdit(new ApplyWorkspaceEditParams(Fixes.editOf(params)));
    return session.afterPendingWork();
  }

  @Override
  public void didChangeConfiguration(DidChangeConfigurationParams params) {}
}
