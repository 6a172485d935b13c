package org.krkal.viewer.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.krkal.build.BuildRequest;
import org.krkal.viewer.playlist.Playlist;

/** What to play, and how; {@code Viewer.Options} explains the parts. */
public record PlaySettings(
    BuildRequest request,
    int port,
    long seed,
    List<String> arguments,
    Path saveFile,
    Optional<Path> load) {
  Assets assets() {
    return new Assets(request.project(), request.includeFolders());
  }

  /** The settings for a program that follows this one. */
  PlaySettings playing(Playlist.Entry next) {
    return new PlaySettings(
        next.request(), port, seed, next.arguments(), saveFile, Optional.empty());
  }
}
