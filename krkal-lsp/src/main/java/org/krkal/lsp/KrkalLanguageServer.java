package org.krkal.lsp;

import com.google.common.util.concurrent.Futures;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Future;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.launch.LSPLauncher;
import org.eclipse.lsp4j.services.LanguageClient;
import org.krkal.compiler.dialect.Dialect;
import org.krkal.lsp.internal.Server;
import org.krkal.lsp.internal.Session;

/** Speaks the Language Server Protocol. */
public final class KrkalLanguageServer {
  private KrkalLanguageServer() {}

  /**
   * Serves one editor until it says {@code exit} or closes its stream.
   *
   * @return 0 if the editor asked to shut down first, and 1 if not, as the protocol says
   */
  public static int serve(
      InputStream in, OutputStream out, Dialect dialect, List<Path> includeFolders) {
    try (Session session = new Session(dialect, includeFolders)) {
      Server server = new Server(session);
      Launcher<LanguageClient> launcher = LSPLauncher.createServerLauncher(server, in, out);
      session.connect(launcher.getRemoteProxy());
      Future<?> listening = launcher.startListening();
      Thread watcher = new Thread(() -> awaitEnd(listening, server), "krkalc-lsp-end");
      watcher.setDaemon(true);
      watcher.start();
      return server.exitStatus().join();
    }
  }

  private static void awaitEnd(Future<?> listening, Server server) {
    try {
      Futures.getUnchecked(listening);
    } finally {
      server.exit();
    }
  }
}
