package org.krkal.cli.internal;

import java.io.IOException;
import java.util.concurrent.Callable;
import org.krkal.build.Plugins;
import org.krkal.lexer.diag.UsageException;
import org.krkal.lsp.KrkalLanguageServer;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code krkalc lsp}. */
@Command(description = "Serve an editor over standard input and output.")
final class LspCommand implements Callable<Integer> {
  private final Shell shell;
  @Mixin private CompilerOptions options = new CompilerOptions();

  @SuppressWarnings("UnusedVariable") // Many clients pass it, and it names the only transport.
  @Option(names = "--stdio", hidden = true)
  private boolean stdio;

  LspCommand(Shell shell) {
    this.shell = shell;
  }

  @Override
  public Integer call() throws IOException, UsageException {
    try (Plugins plugins = options.loadPlugins()) {
      return KrkalLanguageServer.serve(
          System.in,
          System.out,
          options.dialect(shell),
          options.includeFolders(),
          plugins.classLoader());
    }
  }
}
