package org.krkal.cli.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.krkal.build.BuildRequest;
import org.krkal.classic.ClassicGame.Purpose;
import org.krkal.lexer.diag.UsageException;

/**
 * The programs that {@code play} makes from the folder of Krkal 2, each converted when asked for.
 */
record ClassicPrograms(
    ClassicBuilds builds, ProjectOptions project, BackendOptions backend, Shell shell)
    implements ClassicPlaylist.Programs {

  /** The program of the level that the command names, or else the chooser; nothing after errors. */
  Optional<BuildRequest> first() throws IOException {
    Optional<String> level = builds.game().level();
    return level.isPresent() ? convert(level.get()) : Optional.of(request(prepareChooser()));
  }

  @Override
  public BuildRequest forLevel(String id) throws IOException, UsageException {
    return convert(id)
        .orElseThrow(() -> new UsageException("its script has errors, which the terminal shows"));
  }

  /** Every program has the chooser, so one that has been built will do. */
  @Override
  public BuildRequest forChooser(BuildRequest first) throws IOException {
    Path chooser = prepareChooser();
    return Files.exists(first.project()) ? first : request(chooser);
  }

  private Path prepareChooser() throws IOException {
    return builds.game().prepareChooser(builds.project(shell));
  }

  private Optional<BuildRequest> convert(String id) throws IOException {
    return project
        .accept(builds.game().prepareLevel(id, Purpose.PLAY, builds.project(shell)), shell)
        .map(this::request);
  }

  private BuildRequest request(Path projectFile) {
    BuildRequest.Builder request = project.request(projectFile, shell);
    backend.applyTo(request.folder(builds.folderOf(projectFile, "-play")));
    return request.build();
  }
}
