package org.krkal.cpp.internal.toolchain;

import java.io.File;
import java.nio.file.Path;
import java.util.Map;

/**
 * Where the tools run, which need not be where this process does.
 *
 * @param folder their working folder, absolute
 */
public record Environment(Path folder, Map<String, String> variables) {
  /** The value of a variable; empty if it is not set. */
  String get(String variable) {
    return variables.getOrDefault(variable, "");
  }

  /** The file that a tool means by {@code path}. */
  Path resolve(String path) {
    return folder.resolve(path);
  }

  /** As {@link #resolve}, for text that may be no path at all. */
  File file(String text) {
    return new File(text).isAbsolute() ? new File(text) : new File(folder.toFile(), text);
  }
}
