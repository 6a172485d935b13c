package org.krkal.tests;

import static com.google.common.truth.Truth.assertThat;
import static java.util.Objects.requireNonNull;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializedParams;
import org.eclipse.lsp4j.MessageActionItem;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.ShowMessageRequestParams;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.eclipse.lsp4j.WorkspaceFolder;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.launch.LSPLauncher;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.lsp4j.services.LanguageServer;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.krkal.filesystem.SourceFile;

/** A client of {@code krkalc lsp}, which it starts as an editor does. */
final class Editor implements LanguageClient, AutoCloseable {
  private final Process process;
  private final LanguageServer server;
  private final BlockingQueue<PublishDiagnosticsParams> published = new LinkedBlockingQueue<>();
  private final Map<Path, String> texts = new HashMap<>();
  private int version;

  Editor(Path root) throws IOException {
    process = Commands.start(root, "lsp");
    Launcher<LanguageServer> launcher =
        LSPLauncher.createClientLauncher(this, process.getInputStream(), process.getOutputStream());
    var unused = launcher.startListening();
    server = launcher.getRemoteProxy();
    InitializeParams params = new InitializeParams();
    params.setCapabilities(new ClientCapabilities());
    params.setWorkspaceFolders(List.of(new WorkspaceFolder(uri(root), "root")));
    server.initialize(params).join();
    server.initialized(new InitializedParams());
  }

  static String uri(Path file) {
    return file.toUri().toString();
  }

  static TextDocumentIdentifier document(Path file) {
    return new TextDocumentIdentifier(uri(file));
  }

  LanguageServer server() {
    return server;
  }

  TextDocumentService documents() {
    return server.getTextDocumentService();
  }

  /** Opens a file afresh, and gives its diagnostics. */
  @CanIgnoreReturnValue
  List<org.eclipse.lsp4j.Diagnostic> open(Path file) throws IOException, InterruptedException {
    for (Path other : texts.keySet()) {
      documents().didClose(new DidCloseTextDocumentParams(document(other)));
    }
    texts.clear();
    texts.put(file, Files.readString(file));
    documents()
        .didOpen(
            new DidOpenTextDocumentParams(
                new TextDocumentItem(uri(file), "krkal", ++version, texts.get(file))));
    return diagnostics(file);
  }

  /** Types {@code added} after the first {@code marker}, and gives the new diagnostics. */
  @CanIgnoreReturnValue
  List<org.eclipse.lsp4j.Diagnostic> type(Path file, String marker, String added)
      throws InterruptedException {
    Position at = after(file, marker);
    texts.put(
        file,
        texts
            .get(file)
            .replaceFirst(Pattern.quote(marker), Matcher.quoteReplacement(marker + added)));
    documents()
        .didChange(
            new DidChangeTextDocumentParams(
                new VersionedTextDocumentIdentifier(uri(file), ++version),
                List.of(
                    new TextDocumentContentChangeEvent(
                        new org.eclipse.lsp4j.Range(at, at), added))));
    return diagnostics(file);
  }

  Position after(Path file, String marker) {
    SourceFile source = new SourceFile(file, texts.get(file));
    assertThat(source.text()).contains(marker);
    int offset = source.text().indexOf(marker) + marker.length();
    return new Position(source.lineOf(offset) - 1, source.columnOf(offset) - 1);
  }

  private List<org.eclipse.lsp4j.Diagnostic> diagnostics(Path file) throws InterruptedException {
    while (true) {
      PublishDiagnosticsParams news =
          requireNonNull(published.poll(1, TimeUnit.MINUTES), "diagnostics");
      if (news.getUri().equals(uri(file)) && Objects.equals(news.getVersion(), version)) {
        return news.getDiagnostics();
      }
    }
  }

  @Override
  public void publishDiagnostics(PublishDiagnosticsParams news) {
    published.add(news);
  }

  @Override
  public void telemetryEvent(Object event) {}

  @Override
  public void showMessage(MessageParams message) {}

  @Override
  public CompletableFuture<MessageActionItem> showMessageRequest(ShowMessageRequestParams request) {
    return new CompletableFuture<>();
  }

  @Override
  public void logMessage(MessageParams message) {}

  @Override
  public void close() {
    server.shutdown().join();
    server.exit();
    assertThat(process.onExit().join().exitValue()).isEqualTo(0);
  }
}
