package org.krkal.viewer.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.google.common.collect.ImmutableSortedMap;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.krkal.build.BuildRequest;
import org.krkal.filesystem.OutputFolder;
import org.krkal.lexer.diag.UsageException;

/** The folder of a web export: the page, the compiled game, and the project's other files. */
public final class Site {
  private static final int FORMAT_VERSION = 1;

  private final BuildRequest request;
  private final Path folder;
  private final Path project;
  private final Assets assets;
  private @Nullable Sources lastFound;

  /** The project's files that go in: assets by their names, and data by the game's paths. */
  record Sources(ImmutableSortedMap<String, Path> assets, ImmutableSortedMap<String, Path> data) {}

  /** The site of what {@code request} builds. */
  public Site(BuildRequest request, Path folder) {
    this.request = request;
    this.folder = request.locate(folder);
    this.project = request.locate(request.project());
    this.assets =
        new Assets(project, request.includeFolders().stream().map(request::locate).toList());
  }

  /** Among the project's files, the site's copies would be taken for them. */
  void requireOwnFolder() throws IOException, UsageException {
    Path home = project.toAbsolutePath().resolveSibling("");
    if (isSameFolder(home) || isSameFolder(request.folder())) {
      throw new UsageException(
          "a web export needs a folder of its own, and "
              + (isSameFolder(home) ? "this one is the project's" : "this one is for its C++")
              + "; choose another with -o");
    }
  }

  private boolean isSameFolder(Path other) throws IOException {
    return (Files.exists(folder) && Files.exists(other))
        ? Files.isSameFile(folder, other)
        : folder.toAbsolutePath().normalize().equals(other.toAbsolutePath().normalize());
  }

  /** {@code inputs} is told of each file that the site depends on. */
  Sources findSources(Consumer<Path> inputs) throws IOException {
    lastFound = null;
    Sources found = search(inputs);
    lastFound = found;
    found.assets().values().forEach(inputs);
    found.data().values().forEach(inputs);
    return found;
  }

  private Sources search(Consumer<Path> inputs) throws IOException {
    return new Sources(assets.files(), DataFiles.of(project, inputs));
  }

  /** Whether a search would now find other files than the last build did. */
  public boolean hasOtherFiles() {
    try {
      return lastFound != null && !lastFound.equals(search(unwatched -> {}));
    } catch (IOException missing) {
      return true;
    }
  }

  /** Brings the folder up to date, and gives it. {@code script} lies beside its WebAssembly. */
  Path write(Path script, Sources sources, String version) throws IOException {
    Map<String, byte[]> files = new LinkedHashMap<>();
    for (Map.Entry<String, Path> asset : sources.assets().entrySet()) {
      files.put("assets/" + asset.getKey(), Files.readAllBytes(asset.getValue()));
    }
    files.put("assets.json", assets.listing().getBytes(UTF_8));
    files.put("game.js", Files.readAllBytes(script));
    files.put("game.wasm", Files.readAllBytes(script.resolveSibling("game.wasm")));
    ObjectNode game =
        JsonNodeFactory.instance
            .objectNode()
            .put("version", FORMAT_VERSION)
            .put("identity", request.title() + "_" + version);
    if (!sources.data().isEmpty()) {
      files.put("game.data", pack(sources.data(), game.putArray("data")));
    }
    files.put("game.json", game.toString().getBytes(UTF_8));
    ExportedPage.files(request.title())
        .forEach((name, text) -> files.put(name, text.getBytes(UTF_8)));
    try (OutputFolder target = OutputFolder.open(folder)) {
      target.updateBytes(files);
    }
    return folder;
  }

  /** One file costs one request, and no host objects to the names in it. */
  private static byte[] pack(Map<String, Path> data, ArrayNode index) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    for (Map.Entry<String, Path> file : data.entrySet()) {
      index.addObject().put("path", file.getKey()).put("size", Files.copy(file.getValue(), packed));
    }
    return packed.toByteArray();
  }
}
