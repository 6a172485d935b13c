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
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.MessageType;
import org.eclipse.lsp4j.Registration;
import org.eclipse.lsp4j.RegistrationParams;
import org.eclipse.lsp4j.services.LanguageClient;
import org.jspecify.annotations.Nullable;
import org.krkal.compiler.assist.Analysis;
import org.krkal.compiler.dialect.Dialect;
import org.krkal.compiler.model.SourceUnit;
import org.krkal.filesystem.SourceFile;
import org.krkal.filesystem.SourceReader;
import org.krkal.lsp.internal.feature.Places;
import org.krkal.lsp.internal.feature.View;

/** One editor's documents, and the one thread that analyses them and answers in order. */
public final class Session implements AutoCloseable {
  private final ExecutorService worker =
      Executors.newSingleThreadExecutor(
          new ThreadFactoryBuilder().setDaemon(true).setNameFormat("krkalc-lsp").build());
  private final Workspace workspace;
  private final Places places = new Places(this::spellingOf);
  private final Publisher publisher = new Publisher(places);
  private volatile Buffers buffers = new Buffers(ImmutableMap.of());
  private volatile @Nullable LanguageClient client;

  /** A session with no open document. */
  public Session(Dialect dialect, List<Path> includeFolders) {
    workspace = new Workspace(dialect, includeFolders);
  }

  /** Names the editor that diagnostics go to. */
  public void connect(LanguageClient editor) {
    client = editor;
  }

  void addRoots(List<Path> folders) {
    workspace.finder().addRoots(folders);
  }

  void register(Registration registration) {
    var unused =
        requireNonNull(client).registerCapability(new RegistrationParams(List.of(registration)));
  }

  private Optional<String> spellingOf(Path file) {
    return Optional.ofNullable(buffers.open().get(file)).map(Buffers.Buffer::uri);
  }

  /** Takes in a change to the text or the disk. Only the protocol's reader calls this. */
  void update(UnaryOperator<Buffers> change, boolean mayMoveFiles) {
    Buffers state = change.apply(buffers);
    buffers = state;
    worker.execute(() -> refresh(state, mayMoveFiles));
  }

  private void refresh(Buffers state, boolean mayMoveFiles) {
    try {
      if (mayMoveFiles) {
        workspace.reconsider(state);
      }
      // A typist can be faster than a check, and only the last state matters.
      if (state.equals(buffers)) {
        publisher
            .publish(workspace.active(state), state)
            .forEach(requireNonNull(client)::publishDiagnostics);
      }
    } catch (RuntimeException | StackOverflowError fault) {
      requireNonNull(client)
          .logMessage(new MessageParams(MessageType.Error, "krkalc: internal error: " + fault));
    }
  }

  /** Answers from a fresh analysis of a document's project; {@code none} if there is none. */
  <T> CompletableFuture<T> ask(String uri, T none, Function<View, T> answer) {
    Buffers state = buffers;
    Path file = Places.pathOf(uri);
    return CompletableFuture.supplyAsync(
        () -> view(workspace.home(file, state), file, state).map(answer).orElse(none), worker);
  }

  /** As {@link #ask}, but in a large project at once, from the declarations as last analysed. */
  <T> CompletableFuture<T> askQuickly(String uri, T none, Function<View, T> answer) {
    Buffers state = buffers;
    Buffers.Buffer buffer = state.open().get(Places.pathOf(uri));
    Optional<Project> project = workspace.knownHome(Places.pathOf(uri));
    Optional<Analysis> latest = project.flatMap(Project::latestIfLarge);
    if (buffer == null || latest.isEmpty()) {
      return ask(uri, none, answer);
    }
    View view = new View(project.orElseThrow().file(), latest.get(), buffer.file(), state, places);
    return CompletableFuture.supplyAsync(() -> answer.apply(view));
  }

  /** Answers from every project that compiles a document, its own first, as a rename must. */
  <T> CompletableFuture<T> askEverywhere(String uri, Function<List<View>, T> answer) {
    Buffers state = buffers;
    Path file = Places.pathOf(uri);
    Supplier<List<View>> views =
        () ->
            Stream.concat(
                    Stream.of(workspace.home(file, state)),
                    related(file, state).stream().map(workspace::project))
                .distinct()
                .flatMap(project -> view(project, file, state).stream())
                .toList();
    return CompletableFuture.supplyAsync(() -> answer.apply(views.get()), worker);
  }

  /** The projects that share any file with the document's, in which its names may also be used. */
  private List<Path> related(Path file, Buffers state) {
    Set<Path> files =
        workspace.home(file, state).analyse(state).stream()
            .flatMap(analysis -> analysis.units().stream())
            .filter(unit -> !unit.isLibrary())
            .map(unit -> unit.file().path())
            .collect(toImmutableSet());
    return workspace.finder().sharing(file, files, state);
  }

  /** Answers from the open projects, or if there are none from all in the editor's folders. */
  <T> CompletableFuture<T> askWorkspace(Function<List<View>, T> answer) {
    Buffers state = buffers;
    return CompletableFuture.supplyAsync(
        () -> {
          Set<Project> projects = new LinkedHashSet<>(workspace.active(state));
          if (projects.isEmpty()) {
            workspace.finder().inWorkspace().forEach(file -> projects.add(workspace.project(file)));
          }
          return answer.apply(
              projects.stream()
                  .flatMap(project -> view(project, project.file(), state).stream())
                  .toList());
        },
        worker);
  }

  private Optional<View> view(Project project, Path file, Buffers state) {
    return project
        .analyse(state)
        .map(analysis -> new View(project.file(), analysis, textOf(file, analysis), state, places));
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
    places.close();
  }
}
