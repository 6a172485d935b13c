package org.krkal.cli.internal;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.krkal.build.BuildRequest;
import org.krkal.classic.ClassicGame;
import org.krkal.cli.internal.platform.Browser;
import org.krkal.cli.internal.platform.OperatingSystem;
import org.krkal.lexer.diag.UsageException;
import org.krkal.viewer.Viewer;
import org.krkal.viewer.playlist.Playlist;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code krkalc play}. */
@Command(description = "Run a game in a page, and carry its world over into each edit.")
final class PlayCommand implements Callable<Integer>, BackendOptions.Owner {
  private static final int HIGHEST_PORT = 65535;

  private final Shell shell;
  @Spec private @Nullable CommandSpec command;
  @Mixin private ProjectOptions project = new ProjectOptions();
  @Mixin private BackendOptions backendOptions = new BackendOptions();
  @Mixin private WorldOptions world = new WorldOptions();

  @Option(
      names = "-o",
      paramLabel = "DIR",
      description = "Build in DIR. The default is build/NAME-play.")
  private @Nullable Path output;

  @Option(
      names = "--port",
      paramLabel = "N",
      description = "Listen on this port. The default is any free one.")
  private int port;

  @Option(names = "--no-open", description = "Only print the address.")
  private boolean noOpen;

  @Option(
      names = "--save",
      paramLabel = "FILE",
      description = "The file of the Save and Load buttons. The default is NAME.save.")
  private @Nullable Path saveFile;

  @Parameters(
      index = "1..*",
      paramLabel = "ARGS",
      description = "The program's own arguments, after --.")
  private List<String> programArguments = new ArrayList<>();

  PlayCommand(Shell shell) {
    this.shell = shell;
  }

  @Override
  public BackendOptions backendOptions() {
    return backendOptions;
  }

  @Override
  public Integer call() throws IOException, InterruptedException, UsageException {
    if (port < 0 || port > HIGHEST_PORT) {
      throw new UsageException("--port needs a number from 0 to " + HIGHEST_PORT);
    }
    if (backendOptions.targetsWeb()) {
      throw new UsageException("play runs a native game; `build --target web` writes a page");
    }
    programArguments =
        project.takeProgramArguments(programArguments, requireNonNull(command), shell);
    Optional<ClassicGame> game = project.classicGame(shell);
    String title = game.isPresent() ? "Krkal 2" : project.request(shell).build().title();
    Optional<Viewer> viewer = game.isPresent() ? start(game.get()) : start(title);
    if (viewer.isEmpty()) {
      return ExitStatus.PROGRAM_ERRORS;
    }
    shell.out().println(viewer.get().url());
    shell.say("playing " + title + "; stop with Ctrl-C");
    if (!noOpen) {
      openBrowser(viewer.get().url());
    }
    Thread.currentThread().join();
    return ExitStatus.OK;
  }

  private Optional<Viewer> start(String title) throws IOException, UsageException {
    BuildRequest.Builder builder = project.request(shell);
    builder.folder(output != null ? output : Path.of("build", title + "-play"));
    backendOptions.applyTo(builder);
    BuildRequest request = builder.build();
    Path usualSave = Path.of(title + ".save");
    if (!ClassicGame.isConverted(request.project())) {
      return start(new Playlist.Entry(request, programArguments), Playlist.NONE, usualSave);
    }
    ClassicPlaylist playlist = ClassicPlaylist.ofProject(request, programArguments, shell);
    return start(playlist.first(), playlist, usualSave);
  }

  private Optional<Viewer> start(ClassicGame game) throws IOException, UsageException {
    ClassicBuilds builds = ClassicBuilds.of(game, Optional.ofNullable(output), shell);
    Optional<ClassicPlaylist> playlist =
        ClassicPlaylist.ofGame(
            new ClassicPrograms(builds, project, backendOptions, shell), programArguments, shell);
    if (playlist.isEmpty()) {
      return Optional.empty();
    }
    // The working folder may be the game's own.
    return start(playlist.get().first(), playlist.get(), builds.base().resolve("Krkal2.save"));
  }

  private Optional<Viewer> start(Playlist.Entry first, Playlist playlist, Path usualSave)
      throws IOException, UsageException {
    Viewer.Options options =
        new Viewer.Options(
            port,
            world.seed().orElse(1L),
            first.arguments(),
            saveFile != null ? saveFile : usualSave,
            world.load());
    try (BuildDisplay display = new BuildDisplay(project, shell)) {
      return Viewer.start(first.request(), options, playlist, display).value();
    } catch (UsageException refused) {
      project.print(refused.reports(), shell);
      throw refused;
    }
  }

  private void openBrowser(URI url) {
    try {
      new ProcessBuilder(Browser.command(OperatingSystem.current(), shell.environment(), url))
          .redirectErrorStream(true)
          .redirectOutput(ProcessBuilder.Redirect.DISCARD)
          .start();
    } catch (IOException noShell) {
      shell.say("open that address in a browser");
    }
  }
}
