package org.krkal.runtime;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableSortedMap;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import org.krkal.filesystem.BundledText;

/** The C++ sources of the runtime, which ship in the jar. */
public final class RuntimeSources {
  private static final String FOLDER = "cpp/";
  private static final String INCLUDE = "#include \"";

  /** Every other file is included by one of these. */
  private static final ImmutableList<String> ROOTS =
      ImmutableList.of(
          "main.cpp",
          "core.cpp",
          "services.cpp",
          "embedding.cpp",
          "exports.map",
          "krkal/generated.h",
          "krkal/debug.h",
          "krkal/extern_prelude.h");

  private static final ImmutableSortedMap<String, String> ALL = read();

  private RuntimeSources() {}

  /** The text of each file, by its path in the runtime's folder. */
  public static ImmutableSortedMap<String, String> all() {
    return ALL;
  }

  private static ImmutableSortedMap<String, String> read() {
    Map<String, String> files = new HashMap<>();
    Deque<String> pending = new ArrayDeque<>(ROOTS);
    while (!pending.isEmpty()) {
      String path = pending.remove();
      if (!files.containsKey(path)) {
        String text = BundledText.read(RuntimeSources.class, FOLDER + path);
        files.put(path, text);
        text.lines()
            .filter(line -> line.startsWith(INCLUDE))
            .forEach(line -> pending.add(line.substring(INCLUDE.length(), line.lastIndexOf('"'))));
      }
    }
    return ImmutableSortedMap.copyOf(files);
  }
}
