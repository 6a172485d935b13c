package org.krkal.viewer.internal;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.google.common.base.Ascii;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.ImmutableSortedMap;
import com.google.common.collect.Maps;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.krkal.filesystem.FileFinder;
import org.krkal.filesystem.internal.FileStamp;

/**
 * A project's pictures and sounds. They are found by bare name, as sources are, so no path leads
 * anywhere else.
 */
public final class Assets {
  /** The media type of each extension that an asset may have. */
  static final ImmutableMap<String, String> TYPES =
      ImmutableMap.<String, String>builder()
          .put("svg", "image/svg+xml")
          .put("png", "image/png")
          .put("webp", "image/webp")
          .put("jpg", "image/jpeg")
          .put("jpeg", "image/jpeg")
          .put("gif", "image/gif")
          .put("avif", "image/avif")
          .put("wav", "audio/wav")
          .put("mp3", "audio/mpeg")
          .put("ogg", "audio/ogg")
          .put("oga", "audio/ogg")
          .put("opus", "audio/ogg")
          .put("m4a", "audio/mp4")
          .put("aac", "audio/aac")
          .put("flac", "audio/flac")
          .put("weba", "audio/webm")
          .put("webm", "audio/webm")
          .buildOrThrow();

  private static final int LISTING_VERSION = 1;

  private final Path project;
  private final ImmutableList<Path> folders;

  /** The latest search. A page asks for hundreds of files, which must not each cost another. */
  private volatile ImmutableSortedMap<String, Path> known = ImmutableSortedMap.of();

  private @Nullable String listed;

  /** Searches around {@code project}, and then {@code folders}. */
  public Assets(Path project, List<Path> folders) {
    this.project = project;
    this.folders = ImmutableList.copyOf(folders);
  }

  /** Every asset as it is now, by its name in lower case. */
  public ImmutableSortedMap<String, Path> files() {
    ImmutableSortedMap<String, Path> found =
        new FileFinder(project, folders).findAll(name -> TYPES.containsKey(extensionOf(name)));
    known = ImmutableSortedMap.copyOfSorted(Maps.filterValues(found, Assets::isWhatItIsCalled));
    return known;
  }

  /** The text of {@code assets.json}: each name, with a stamp that changes when the file does. */
  public synchronized String listing() {
    String listing = describe();
    if (listed == null) {
      listed = listing;
    }
    return listing;
  }

  /**
   * Whether an asset has been edited, added or removed since the first listing or the last call.
   */
  synchronized boolean haveChanged() {
    String before = listed;
    if (before == null) {
      return false;
    }
    listed = describe();
    return !listed.equals(before);
  }

  /** The asset of that name. An SVG or PNG file needs no extension. */
  Optional<Path> find(String name) {
    return search(name, known).or(() -> search(name, files()));
  }

  private String describe() {
    ObjectNode listing = JsonNodeFactory.instance.objectNode().put("version", LISTING_VERSION);
    ObjectNode stamps = listing.putObject("files");
    files().forEach((name, file) -> stamps.put(name, stampOf(file)));
    return listing.toString();
  }

  private static String stampOf(Path file) {
    return Integer.toHexString(FileStamp.of(file).text().hashCode());
  }

  private static Optional<Path> search(String name, ImmutableSortedMap<String, Path> files) {
    return Stream.of(name, name + ".svg", name + ".png")
        .flatMap(candidate -> Stream.ofNullable(files.get(FileFinder.keyOf(candidate))))
        .findFirst()
        .filter(Assets::isWhatItIsCalled);
  }

  /** A link that is named like an asset must not give away a file of another kind. */
  private static boolean isWhatItIsCalled(Path file) {
    try {
      return extensionOf(file.toRealPath().toString()).equals(extensionOf(file.toString()));
    } catch (IOException vanished) {
      return false;
    }
  }

  /** What follows the last dot, in lower case; nothing if there is no dot. */
  static String extensionOf(String name) {
    int dot = name.lastIndexOf('.');
    return dot < 0 ? "" : Ascii.toLowerCase(name.substring(dot + 1));
  }
}
