package org.krkal.viewer;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.krkal.compiler.project.Watcher;
import org.krkal.cpp.Additions;
import org.krkal.lexer.diag.Outcome;
import org.krkal.viewer.internal.Build;
import org.krkal.viewer.internal.Events;
import org.krkal.viewer.internal.Playground;
import org.krkal.viewer.internal.Rebuilder;
import org.krkal.viewer.internal.WebServer;

/** Runs a game in a process of its own, serves a page about it, and rebuilds it as it is edited. */
public final class Viewer implements AutoCloseable {
  private final Playground playground;
  private final WebServer server;
  private final Rebuilder rebuilder;

  /**
   * What to play, and how.
   *
   * @param imageFolders where images are looked for besides the project's folder
   * @param folder the build folder, which must not be that of an ordinary build
   * @param port 0 for any that is free
   * @param saveFile what the page's buttons save to and load from
   * @param load the saved world to begin with, in place of {@code @Main}
   */
  public record Settings(
      Path project,
      Watcher.Source source,
      List<Path> imageFolders,
      Path folder,
      boolean release,
      Additions additions,
      Map<String, String> environment,
      int port,
      long seed,
      List<String> arguments,
      Path saveFile,
      Optional<Path> load) {}

  private Viewer(Settings settings, Build build) throws IOException {
    Events events = new Events();
    playground = new Playground(settings, build, events);
    server = new WebServer(settings, playground, events);
    rebuilder = new Rebuilder(settings, build, playground);
  }

  /** Builds and starts the game; gives nothing if the project has errors. */
  public static Outcome<Optional<Viewer>> start(Settings settings) throws IOException {
    Outcome<Optional<Build>> built = Build.of(settings.source().compile(), settings);
    if (built.value().isEmpty()) {
      return built.map(none -> Optional.empty());
    }
    Viewer viewer = new Viewer(settings, built.value().get());
    try {
      viewer.playground.begin(built.diagnostics());
    } catch (IOException refused) {
      viewer.close();
      throw refused;
    }
    viewer.rebuilder.start();
    return built.map(unused -> Optional.of(viewer));
  }

  /** The page's address, which holds this run's secret. */
  public URI url() {
    return server.url();
  }

  @Override
  public void close() {
    rebuilder.stop();
    server.stop();
    playground.stop();
  }
}
