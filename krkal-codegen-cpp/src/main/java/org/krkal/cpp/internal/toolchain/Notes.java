package org.krkal.cpp.internal.toolchain;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.krkal.filesystem.AtomicFiles;

/** Lines that one build leaves for the next, below a line that names their format and version. */
final class Notes {
  private Notes() {}

  /** Nothing if the file is missing, damaged or of another version; the work is then done again. */
  static Optional<List<String>> read(Path file, String format) {
    try {
      List<String> lines = new String(Files.readAllBytes(file), UTF_8).lines().toList();
      int last = lines.size() - 1;
      return last > 0 && lines.get(0).equals(format) && lines.get(last).equals("end")
          ? Optional.of(lines.subList(1, last))
          : Optional.empty();
    } catch (IOException missing) {
      return Optional.empty();
    }
  }

  static void write(Path file, String format, List<String> lines) throws IOException {
    StringBuilder text = new StringBuilder(format).append('\n');
    lines.forEach(line -> text.append(line).append('\n'));
    AtomicFiles.writeIfChanged(file, text.append("end\n").toString().getBytes(UTF_8));
  }
}
