package org.krkal.cli.internal;

import static java.util.stream.Collectors.joining;

import com.google.common.base.Ascii;
import com.google.common.collect.ImmutableSet;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.krkal.classic.ClassicGame;
import org.krkal.filesystem.FileProblems;
import org.krkal.lexer.diag.UsageException;

/** Finds the project that a command line does not name. */
final class ProjectFiles {
  private static final ImmutableSet<String> CLASSIC_FILES =
      ImmutableSet.of("!level", "!level.info", "krkalfs.cfg", "krkal.exe");

  private ProjectFiles() {}

  private static boolean hasExtension(String name) {
    return Ascii.toLowerCase(name).endsWith(".kcp");
  }

  /** Whether a word names a source file, which is what any project is. */
  static boolean isSourceName(String name) {
    return hasExtension(name) || Ascii.toLowerCase(name).endsWith(".kc");
  }

  /** Whether a word that need not name a project is a path, or something that is or holds one. */
  static boolean couldBe(String word, Shell shell) {
    if (word.contains("/") || word.contains(File.separator)) {
      return true;
    }
    try {
      Path path = shell.locate(Path.of(word));
      return Files.isRegularFile(path) || (!word.isEmpty() && !in(path).isEmpty());
    } catch (InvalidPathException | UsageException unusable) {
      return false;
    }
  }

  /** The project files directly in {@code folder}. */
  static List<Path> in(Path folder) throws UsageException {
    try (Stream<Path> files = Files.isDirectory(folder) ? Files.list(folder) : Stream.empty()) {
      return files
          .filter(file -> hasExtension(file.toString()) && Files.isRegularFile(file))
          .filter(file -> !String.valueOf(file.getFileName()).startsWith("."))
          .sorted()
          .toList();
    } catch (IOException problem) {
      throw new UsageException(
          "cannot look for a project in " + describe(folder) + ": " + FileProblems.reason(problem),
          problem);
    }
  }

  /** Whether {@code path} stands for Krkal 2 or one of its levels, and not for a project. */
  static boolean isClassic(Path path, Shell shell) throws UsageException {
    Path place = shell.locate(path).toAbsolutePath();
    return !Files.isRegularFile(place) && in(place).isEmpty() && ClassicGame.isMeantBy(place);
  }

  /** The project that {@code path} stands for: that file, or the only one in that folder. */
  static Path at(Path path, Shell shell) throws UsageException {
    if (isClassic(path, shell)) {
      throw new UsageException(
          describe(path)
              + " is part of Krkal 2, which this command does not take; `krkalc migrate` makes a"
              + " project of it");
    }
    if (CLASSIC_FILES.contains(Ascii.toLowerCase(String.valueOf(path.getFileName())))) {
      throw new UsageException(path + " is a file of Krkal 2; name the folder that holds it");
    }
    if (!Files.isDirectory(shell.locate(path))) {
      return path;
    }
    List<Path> found =
        in(shell.locate(path)).stream().map(file -> path.resolve(file.getFileName())).toList();
    if (found.isEmpty()) {
      throw new UsageException(
          "there is no project file (.kcp) in "
              + describe(path)
              + "; name one, or make one with `krkalc new NAME`");
    }
    if (found.size() > 1) {
      throw new UsageException(
          describe(path)
              + " has several projects; name one of "
              + found.stream().map(Path::toString).collect(joining(", ")));
    }
    return found.get(0);
  }

  private static String describe(Path folder) {
    return folder.normalize().toString().isEmpty() ? "this folder" : folder.toString();
  }
}
