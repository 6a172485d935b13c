package org.krkal.viewer.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.krkal.build.BuildRequest;

/** What to play, and how; {@code Viewer.Options} explains the parts. */
public record PlaySettings(
    BuildRequest request,
    int port,
    long seed,
    List<String> arguments,
    Path saveFile,
    Optional<Path> load) {}
