package org.krkal.viewer;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.krkal.build.BuildCache;
import org.krkal.build.BuildListener;
import org.krkal.build.BuildRequest;
import org.krkal.build.BuildResult;
import org.krkal.build.Goal;
import org.krkal.build.KrkalBuild;
import org.krkal.compiler.project.Watcher;
import org.krkal.cpp.Additions;
import org.krkal.cpp.CppGenerator;
import org.krkal.lexer.diag.Outcome;
import org.krkal.lexer.diag.UsageException;
import org.krkal.viewer.internal.Build;
import org.krkal.viewer.internal.Events;
import org.krkal.viewer.internal.HostedBackend;
import org.krkal.viewer.internal.PlaySettings;
import org.krkal.viewer.internal.Playground;
import org.krkal.viewer.internal.Rebuilder;
import org.krkal.viewer.internal.WebServer;
import org.krkal.viewer.playlist.Playlist;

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

  /**
   * How to play what a request builds.
   *
   * @param port 0 for any that is free
   * @param saveFile what the page's buttons save to and load from
   * @param load the saved world to begin with, in place of {@code @Main}
   */
  public record Options(
      int port, long seed, List<String> arguments, Path saveFile, Optional<Path> load) {}

  private Viewer(
      PlaySettings settings,
      Build first,
      boolean hasPlaylist,
      Function<Playground, Rebuilder> watch)
      throws IOException {
    Events events = new Events();
    playground = new Playground(settings, first, events, hasPlaylist);
    server = new WebServer(settings, playground, events);
    rebuilder = watch.apply(playground);
  }

  /**
   * Builds and starts the game; gives nothing if the build fails. The viewer chooses the back end,
   * so the request's folder should not be that of an ordinary build.
   */
  public static Outcome<Optional<Viewer>> start(
      BuildRequest request, Options options, BuildListener firstBuild)
      throws IOException, UsageException {
    return start(request, options, Playlist.NONE, firstBuild);
  }

  /** The same, and when the program ends, the page goes on with what {@code playlist} gives. */
  public static Outcome<Optional<Viewer>> start(
      BuildRequest request, Options options, Playlist playlist, BuildListener firstBuild)
      throws IOException, UsageException {
    return start(request, new CppGenerator(), options, playlist, firstBuild);
  }

  /** As the other {@code start}, with added files and a dialect that are never read again. */
  public static Outcome<Optional<Viewer>> start(Settings settings) throws IOException {
    BuildRequest request =
        BuildRequest.of(settings.project())
            .source(settings.source())
            .includeFolders(settings.imageFolders().stream().filter(Files::isDirectory).toList())
            .folder(settings.folder())
            .release(settings.release())
            .environment(settings.environment())
            .build();
    Options options =
        new Options(
            settings.port(),
            settings.seed(),
            settings.arguments(),
            settings.saveFile(),
            settings.load());
    try {
      return start(
          request,
          new CppGenerator(settings.additions()),
          options,
          Playlist.NONE,
          BuildListener.NONE);
    } catch (UsageException refused) {
      throw new IOException(refused.getMessage(), refused);
    }
  }

  private static Outcome<Optional<Viewer>> start(
      BuildRequest request,
      CppGenerator cpp,
      Options options,
      Playlist playlist,
      BuildListener firstBuild)
      throws IOException, UsageException {
    BuildCache cache = new BuildCache();
    Function<BuildRequest, KrkalBuild> builds =
        wanted -> new KrkalBuild(hosted(wanted, cpp), cache);
    KrkalBuild build = builds.apply(request);
    BuildResult result = build.run(firstBuild);
    if (!result.succeeded()) {
      return new Outcome<>(Optional.empty(), result.reports());
    }
    PlaySettings settings =
        new PlaySettings(
            request,
            options.port(),
            options.seed(),
            options.arguments(),
            options.saveFile(),
            options.load());
    Viewer viewer =
        new Viewer(
            settings,
            Build.of(result),
            !playlist.equals(Playlist.NONE),
            playground -> new Rebuilder(build, builds, playlist, playground));
    try {
      viewer.playground.begin(result.reports());
    } catch (IOException refused) {
      viewer.close();
      throw refused;
    }
    viewer.rebuilder.start();
    return new Outcome<>(Optional.of(viewer), result.reports());
  }

  private static BuildRequest hosted(BuildRequest request, CppGenerator cpp) {
    return request.toBuilder()
        .goal(Goal.RUNNABLE)
        .expectMain(true)
        .backend(new HostedBackend(cpp))
        .build();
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
