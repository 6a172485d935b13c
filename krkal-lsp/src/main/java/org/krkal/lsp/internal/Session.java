package org.krkal.lsp.internal;

import static com.google.common.collect.ImmutableSet.toImmutableSet;
import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableMap;
import com.google.common.util.concurrent.ThreadFactoryBuilder;
import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.MessageType;
import org.eclipse.lsp4j.services.LanguageClient;
import org.jspecify.annotations.Nullable;
import org.krkal.compiler.assist.Analysis;
import org.krkal.compiler.dialect.Dialect;
import org.krkal.compiler.model.SourceUnit;
import org.krkal.filesystem.SourceFile;
import org.krkal.filesystem.SourceReader;
import org.krkal.lsp.internal.client.ClientAbilities;
import org.krkal.lsp.internal.client.Uris;
import org.krkal.lsp.internal.feature.DocumentView;
import org.krkal.lsp.internal.feature.LibraryCopies;
import org.krkal.lsp.internal.feature.Places;

/** One editor's documents, and the one thread that analyses them and answers in order. */
public final class Session implements AutoCloseable {
  private final ExecutorService worker =
      Executors.newSingleThreadExecutor(
          new ThreadFactoryBuilder().setDaemon(true).setNameFormat("krkalc-lsp").build());
  private final Workspace workspace;
  private final LibraryCopies library = new LibraryCopies();
  private final Publisher publisher = new Publisher();
  private volatile EditorState current = new EditorState(ImmutableMap.of(), ImmutableMap.of());
  private volatile ClientAbilities abilities = new ClientAbilities(new ClientCapabilities());
  private volatile @Nullable LanguageClient client;

  /** A session with no open document. */
  public Session(Dialect dialect, List<Path> includeFolders, ClassLoader providers) {
    workspace = new Workspace(dialect, includeFolders, providers);
  }

  void connect(LanguageClient editor) {
    client = editor;
  }

  /** Takes in what the editor understands, and the URIs of its folders. */
  void begin(ClientAbilities declared, List<String> folders) {
    abilities = declared;
    current = current.withFolders(folders, List.of());
  }

  LanguageClient client() {
    return requireNonNull(client);
  }

  ClientAbilities abilities() {
    return abilities;
  }

  void log(String error) {
    client().logMessage(new MessageParams(MessageType.Error, error));
  }

  void open(EditorState.Buffer buffer) {
    worker.execute(() -> publisher.repeat(buffer.uri()));
    update(state -> state.with(buffer), true);
  }

  /** Takes in a change to the text or the disk. Only the protocol's reader calls this. */
  void update(UnaryOperator<EditorState> change, boolean mayMoveFiles) {
    EditorState state = change.apply(current);
    current = state;
    worker.execute(() -> refresh(state, mayMoveFiles));
  }

  private void refresh(EditorState state, boolean mayMoveFiles) {
    try {
      if (mayMoveFiles) {
        workspace.reconsider(state);
      }
      // A typist can be faster than a check, and only the last state matters.
      if (state.equals(current)) {
        publisher
            .publish(workspace.active(state), state, placesIn(state), abilities)
            .forEach(client()::publishDiagnostics);
      }
    } catch (RuntimeException | StackOverflowError fault) {
      log("krkalc: internal error: " + fault);
    }
  }

  /** Answers from a fresh analysis of a document's project; {@code none} if there is none. */
  <T> CompletableFuture<T> ask(String uri, T none, Function<DocumentView, T> answer) {
    EditorState state = current;
    return CompletableFuture.supplyAsync(
        () ->
            Uris.documentOf(uri)
                .flatMap(file -> view(workspace.home(file, state), file, state))
                .map(answer)
                .orElse(none),
        worker);
  }

  /** As {@link #ask}, but in a large project at once, from the declarations as last analysed. */
  <T> CompletableFuture<T> askQuickly(String uri, T none, Function<DocumentView, T> answer) {
    EditorState state = current;
    Optional<SourceFile> file =
        Uris.documentOf(uri).map(state.open()::get).map(EditorState.Buffer::file);
    Optional<Project> project = file.map(SourceFile::path).flatMap(workspace::knownHome);
    Optional<Analysis> latest = project.flatMap(Project::latestIfLarge);
    if (latest.isEmpty()) {
      return ask(uri, none, answer);
    }
    DocumentView view = view(project.orElseThrow(), latest.get(), file.orElseThrow(), state);
    return CompletableFuture.supplyAsync(() -> answer.apply(view));
  }

  /** Answers from the text of an open document alone; {@code none} for any other. */
  <T> CompletableFuture<T> askText(String uri, T none, Function<SourceFile, T> answer) {
    Optional<SourceFile> file =
        Uris.documentOf(uri).map(current.open()::get).map(EditorState.Buffer::file);
    return CompletableFuture.supplyAsync(() -> file.map(answer).orElse(none));
  }

  /** Answers from every project that compiles a document, its own first, as a rename must. */
  <T> CompletableFuture<T> askEverywhere(String uri, Function<List<DocumentView>, T> answer) {
    // Not every editor reports changes on disk, and an edit for stale text would garble a file.
    EditorState state = current.renewed();
    current = state;
    return CompletableFuture.supplyAsync(
        () ->
            answer.apply(Uris.documentOf(uri).map(file -> allViews(file, state)).orElse(List.of())),
        worker);
  }

  private List<DocumentView> allViews(Path file, EditorState state) {
    return Stream.concat(
            Stream.of(workspace.home(file, state)),
            related(file, state).stream().map(workspace::project))
        .distinct()
        .flatMap(project -> view(project, file, state).stream())
        .toList();
  }

  /** The projects that share any file with the document's, in which its names may also be used. */
  private List<Path> related(Path file, EditorState state) {
    Set<Path> files =
        workspace.home(file, state).analyse(state).stream()
            .flatMap(analysis -> analysis.units().stream())
            .filter(unit -> !unit.isLibrary())
            .map(unit -> unit.file().path())
            .collect(toImmutableSet());
    return workspace.finder().sharing(file, files, state);
  }

  /** Answers from the open projects, and then all others in the editor's folders. */
  <T> CompletableFuture<T> askWorkspace(Function<List<DocumentView>, T> answer) {
    EditorState state = current;
    return CompletableFuture.supplyAsync(
        () -> {
          Set<Project> projects = new LinkedHashSet<>(workspace.active(state));
          workspace
              .finder()
              .inWorkspace(state)
              .forEach(file -> projects.add(workspace.project(file)));
          return answer.apply(
              projects.stream()
                  .flatMap(project -> view(project, project.file(), state).stream())
                  .toList());
        },
        worker);
  }

  private Optional<DocumentView> view(Project project, Path file, EditorState state) {
    return project
        .analyse(state)
        .map(analysis -> view(project, analysis, textOf(file, analysis), state));
  }

  private DocumentView view(
      Project project, Analysis analysis, SourceFile file, EditorState state) {
    return new DocumentView(project.file(), analysis, file, state, placesIn(state), abilities);
  }

  private Places placesIn(EditorState state) {
    return new Places(state.spellings(), library);
  }

  private static SourceFile textOf(Path file, Analysis analysis) {
    return analysis.units().stream()
        .map(SourceUnit::file)
        .filter(source -> source.path().equals(file))
        .findFirst()
        .orElseGet(() -> new SourceFile(file, ""));
  }

  CompletableFuture<Object> afterPendingWork() {
    return CompletableFuture.<@Nullable Object>supplyAsync(() -> null, worker);
  }

  /** Analyses a project as it would be with other text, without disturbing its own analysis. */
  Analysis tryOut(Path project, SourceReader reader) throws IOException {
    return workspace.newAnalyzer(project).analyse(reader);
  }

  @Override
  public void close() {
    worker.shutdownNow();
    library.close();
  }
}
