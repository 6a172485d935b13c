package org.krkal.viewer.internal;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.krkal.build.BuildListener;
import org.krkal.build.BuildResult;
import org.krkal.build.KrkalBuild;
import org.krkal.compiler.project.Watcher;
import org.krkal.filesystem.FileProblems;
import org.krkal.lexer.diag.Diagnostic;
import org.krkal.lexer.diag.UsageException;

/** Builds the game again whenever an input changes, and tells the page when an asset does. */
public final class Rebuilder {
  private final KrkalBuild build;
  private final Playground playground;
  private final List<Thread> threads;

  @FunctionalInterface
  private interface Round {
    void take() throws InterruptedException;
  }

  /** Watches for changes since the last run of {@code build}. */
  public Rebuilder(KrkalBuild build, Playground playground) {
    this.build = build;
    this.playground = playground;
    this.threads =
        List.of(
            repeating(this::followSources, "krkalc-rebuild"),
            repeating(this::followAssets, "krkalc-assets"));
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
    build.awaitChange();
    playground.buildStarted();
    try {
      BuildResult result = build.run(BuildListener.NONE);
      if (result.succeeded()) {
        playground.buildSucceeded(Build.of(result), result.reports());
      } else {
        playground.buildFailed(result.reports().stream().map(Console::describe).toList());
      }
    } catch (UsageException refused) {
      fail(refused.reports(), String.valueOf(refused.getMessage()));
    } catch (IOException problem) {
      fail(List.of(), FileProblems.describe(problem));
    }
  }

  private void fail(List<Diagnostic> reports, String reason) {
    Stream<JsonNode> located = reports.stream().map(Console::describe);
    playground.buildFailed(
        Stream.concat(located, Stream.of(Console.line("error", reason))).toList());
  }
}
