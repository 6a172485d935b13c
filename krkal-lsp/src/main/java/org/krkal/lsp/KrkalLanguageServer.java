package org.krkal.lsp;

import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import org.krkal.compiler.dialect.Dialect;
import org.krkal.lsp.internal.Connection;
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
    return serve(in, out, dialect, includeFolders, KrkalLanguageServer.class.getClassLoader());
  }

  /** The same, with the components of the providers that {@code providers} has. */
  public static int serve(
      InputStream in,
      OutputStream out,
      Dialect dialect,
      List<Path> includeFolders,
      ClassLoader providers) {
    try (Session session = new Session(dialect, includeFolders, providers)) {
      return new Connection(session).serve(in, out);
    }
  }
}
