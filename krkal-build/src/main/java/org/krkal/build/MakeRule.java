package org.krkal.build;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.krkal.filesystem.AtomicFiles;

/** The dependency file that tells Make, Ninja or CMake when to run krkalc again. */
final class MakeRule {
  private MakeRule() {}

  /**
   * Writes a rule by which the file itself depends on those of {@code inputs} that exist. It is
   * written even if it is unchanged, since its time says when krkalc last succeeded.
   */
  static void write(Path workingFolder, Path file, Stream<Path> inputs) throws IOException {
    Path target = workingFolder.resolve(file);
    Set<String> words = new TreeSet<>();
    for (Path input : inputs.map(workingFolder::resolve).filter(Files::isRegularFile).toList()) {
      if (Files.exists(target) && Files.isSameFile(input, target)) {
        throw new IOException("--depfile " + file + " would overwrite an input of the build");
      }
      words.add(escaped(input.toAbsolutePath()));
    }
    String rule = words.stream().map(word -> " \\\n  " + word).collect(joining());
    // Without a rule of its own, an input that has been deleted would stop Make.
    String emptyRules = words.stream().map(word -> word + ":\n").collect(joining());
    byte[] text = (escaped(file) + ":" + rule + "\n\n" + emptyRules).getBytes(UTF_8);
    AtomicFiles.replace(target, temporary -> Files.write(temporary, text));
  }

  private static String escaped(Path path) {
    return path.toString()
        .replace(path.getFileSystem().getSeparator(), "/")
        .replace("$", "$$")
        .replace("#", "\\#")
        .replace(" ", "\\ ");
  }
}
