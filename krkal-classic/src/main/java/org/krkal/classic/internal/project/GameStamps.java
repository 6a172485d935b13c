package org.krkal.classic.internal.project;

import com.google.common.base.Ascii;
import com.google.common.base.Splitter;
import java.io.File;
import java.io.IOException;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.krkal.filesystem.Fingerprint;
import org.krkal.filesystem.internal.FileStamp;

/** Texts that change whenever the game's files do. They come from listings, and read no file. */
final class GameStamps {
  /** Taken at once, since a jar may be replaced under a process that still runs its old code. */
  private static final String KRKALC = stampOfClassPath();

  private static final int DEEPEST = 8;

  private final Map<String, String> outsideLevels = new TreeMap<>();
  private final Map<Path, Map<String, String>> byLevel = new TreeMap<>();

  private GameStamps() {}

  static GameStamps below(Path top) throws IOException {
    GameStamps stamps = new GameStamps();
    // No link is followed into a folder: one that stays in the game leads to what is listed anyway.
    Files.walkFileTree(
        top,
        Set.of(),
        DEEPEST,
        new SimpleFileVisitor<>() {
          @Override
          public FileVisitResult visitFile(Path file, BasicFileAttributes unused) {
            stamps.add(top, file);
            return FileVisitResult.CONTINUE;
          }

          @Override
          public FileVisitResult visitFileFailed(Path file, IOException unreadable) {
            // Whoever needs it will say so.
            return FileVisitResult.CONTINUE;
          }
        });
    return stamps;
  }

  /** Of what every conversion depends on: krkalc, and all files but those of levels. */
  String common() {
    return new Fingerprint().add(KRKALC).addAll(outsideLevels).toString();
  }

  /** Of the files of the level that {@code path} is or lies in, if there is one. */
  String ofLevelAround(Path path) {
    Fingerprint all = new Fingerprint();
    byLevel.forEach(
        (folder, files) -> {
          if (path.startsWith(folder)) {
            all.addAll(files);
          }
        });
    return all.toString();
  }

  String ofAllLevels() {
    Fingerprint all = new Fingerprint();
    byLevel.values().forEach(all::addAll);
    return all.toString();
  }

  private void add(Path top, Path file) {
    Path level = file;
    while (level != null && !level.equals(top) && !isLevel(level)) {
      level = level.getParent();
    }
    Map<String, String> stamps =
        level == null || level.equals(top)
            ? outsideLevels
            : byLevel.computeIfAbsent(level, unused -> new TreeMap<>());
    stamps.put(file.toString(), FileStamp.of(file).text());
  }

  private static boolean isLevel(Path path) {
    return Ascii.toLowerCase(String.valueOf(path.getFileName())).endsWith(".lv");
  }

  private static String stampOfClassPath() {
    Fingerprint all = new Fingerprint();
    for (String entry :
        Splitter.on(File.pathSeparator).split(System.getProperty("java.class.path", ""))) {
      File jar = new File(entry);
      all.add(jar.length() + ":" + jar.lastModified());
    }
    return all.toString();
  }
}
