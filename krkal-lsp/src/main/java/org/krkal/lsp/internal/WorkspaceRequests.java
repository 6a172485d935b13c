package org.krkal.lsp.internal;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.eclipse.lsp4j.DidChangeConfigurationParams;
import org.eclipse.lsp4j.DidChangeWatchedFilesParams;
import org.eclipse.lsp4j.SymbolInformation;
import org.eclipse.lsp4j.WorkspaceSymbol;
import org.eclipse.lsp4j.WorkspaceSymbolParams;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.services.WorkspaceService;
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
    session.update(buffers -> new Buffers(buffers.open()), true);
  }

  @Override
  public void didChangeConfiguration(DidChangeConfigurationParams params) {}
}
