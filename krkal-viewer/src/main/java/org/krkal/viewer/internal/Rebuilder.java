package org.krkal.viewer.internal;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.krkal.compiler.Compilation;
import org.krkal.compiler.project.Watcher;
import org.krkal.filesystem.FileProblems;
import org.krkal.lexer.diag.Outcome;
import org.krkal.viewer.Viewer;

/** Builds the game again whenever a source changes. */
public final class Rebuilder {
  private final Viewer.Settings settings;
  private final Playground playground;
  private final Thread thread;

  /** Watches for changes since {@code first}. */
  public Rebuilder(Viewer.Settings settings, Build first, Playground playground) {
    this.settings = settings;
    this.playground = playground;
    this.thread = new Thread(() -> watch(first.compilation()), "krkalc-rebuild");
    thread.setDaemon(true);
  }

  /** Starts watching. */
  public void start() {
    thread.start();
  }

  /** Stops watching. */
  public void stop() {
    thread.interrupt();
  }

  private void watch(Compilation first) {
    try {
      for (Compilation latest = first; ; rebuild(latest)) {
        latest = Watcher.awaitChange(latest, settings.source());
      }
    } catch (InterruptedException stopped) {
      Thread.currentThread().interrupt();
    }
  }

  private void rebuild(Compilation compilation) {
    playground.buildStarted();
    try {
      Outcome<Optional<Build>> built = Build.of(compilation, settings);
      built
          .value()
          .ifPresentOrElse(
              build -> playground.buildSucceeded(build, built.diagnostics()),
              () ->
                  playground.buildFailed(
                      built.diagnostics().stream().map(Console::describe).toList()));
    } catch (IOException problem) {
      playground.buildFailed(
          List.of(
              JsonNodeFactory.instance
                  .objectNode()
                  .put("kind", "error")
                  .put("text", FileProblems.describe(problem))));
    }
  }
}
