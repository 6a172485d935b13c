package org.krkal.viewer.internal;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Function;
import java.util.stream.Stream;
import org.krkal.build.BuildListener;
import org.krkal.build.BuildRequest;
import org.krkal.build.BuildResult;
import org.krkal.build.KrkalBuild;
import org.krkal.compiler.project.Watcher;
import org.krkal.filesystem.FileProblems;
import org.krkal.lexer.diag.Diagnostic;
import org.krkal.lexer.diag.UsageException;
import org.krkal.viewer.playlist.Playlist;

/**
 * Builds the game again whenever an input changes, and the next one when it ends. It also tells the
 * page when an asset changes.
 */
public final class Rebuilder {
  private final Function<BuildRequest, KrkalBuild> builds;
  private final Playlist playlist;
  private final Playground playground;
  private final List<Thread> threads;
  private KrkalBuild build;

  /** Builds and starts something, and gives the problems that have prevented it. */
  @FunctionalInterface
  private interface Attempt {
    List<JsonNode> make() throws IOException, UsageException;
  }

  @FunctionalInterface
  private interface Round {
    void take() throws InterruptedException;
  }

  /** Watches for changes since the last run of {@code build}; {@code builds} makes later ones. */
  public Rebuilder(
      KrkalBuild build,
      Function<BuildRequest, KrkalBuild> builds,
      Playlist playlist,
      Playground playground) {
    this.builds = builds;
    this.playlist = playlist;
    this.build = build;
    this.playground = playground;
    Thread sources = repeating(this::followSources, "krkalc-rebuild");
    this.threads = List.of(sources, repeating(this::followAssets, "krkalc-assets"));
    playground.onEnd(() -> LockSupport.unpark(sources));
  }

  /** Starts watching. */
  public void start() {
    threads.forEach(Thread::start);
  }

  /** Stops watching. */
  public void stop() {
    threads.forEach(Thread::interrupt);
  }

  private static Thread repeating(Round round, String name) {
    Runnable untilStopped =
        () -> {
          try {
            while (true) {
              round.take();
            }
          } catch (InterruptedException stopped) {
            Thread.currentThread().interrupt();
          }
        };
    Thread thread = new Thread(untilStopped, name);
    thread.setDaemon(true);
    return thread;
  }

  private void followAssets() throws InterruptedException {
    Watcher.awaitUntil(() -> playground.assets().haveChanged());
    playground.assetsChanged();
  }

  private void followSources() throws InterruptedException {
    build.awaitChange(playground::awaitsNext);
    playground.buildStarted();
    if (playground.awaitsNext()) {
      playNext();
      return;
    }
    List<JsonNode> problems = problemsOf(this::buildAgain);
    if (!problems.isEmpty()) {
      playground.buildFailed(problems);
    }
  }

  private List<JsonNode> buildAgain() throws IOException, UsageException {
    BuildResult result = build.run(BuildListener.NONE);
    if (!result.succeeded()) {
      return describe(result.reports());
    }
    playground.buildSucceeded(Build.of(result), result.reports());
    return List.of();
  }

  private void playNext() {
    List<JsonNode> problems = problemsOf(() -> play(playlist.afterEnd(), List.of()));
    if (problems.isEmpty()) {
      return;
    }
    playground.log(problems);
    String reason =
        problems.stream()
            .filter(line -> line.path("kind").asText().equals("error"))
            .findFirst()
            .orElse(problems.get(0))
            .path("text")
            .asText();
    List<JsonNode> further = problemsOf(() -> play(playlist.afterFailure(reason), problems));
    if (!further.isEmpty()) {
      playground.nothingFollows(further);
    }
  }

  /** Without an entry, the page is left with the {@code earlier} problems. */
  private List<JsonNode> play(Optional<Playlist.Entry> entry, List<JsonNode> earlier)
      throws IOException, UsageException {
    if (entry.isEmpty()) {
      playground.nothingFollows(earlier);
      return List.of();
    }
    KrkalBuild next = builds.apply(entry.get().request());
    BuildResult result = next.run(BuildListener.NONE);
    if (!result.succeeded()) {
      return describe(result.reports());
    }
    build = next;
    playground.play(entry.get(), Build.of(result), result.reports());
    return List.of();
  }

  private static List<JsonNode> problemsOf(Attempt attempt) {
    try {
      return attempt.make();
    } catch (UsageException refused) {
      return describe(refused.reports(), String.valueOf(refused.getMessage()));
    } catch (IOException problem) {
      return describe(List.of(), FileProblems.describe(problem));
    }
  }

  private static List<JsonNode> describe(List<Diagnostic> reports) {
    return reports.stream().map(Console::describe).toList();
  }

  private static List<JsonNode> describe(List<Diagnostic> reports, String reason) {
    return Stream.concat(describe(reports).stream(), Stream.of(Console.line("error", reason)))
        .toList();
  }
}
