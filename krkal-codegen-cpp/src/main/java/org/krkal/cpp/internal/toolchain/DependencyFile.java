package org.krkal.cpp.internal.toolchain;

import com.google.common.collect.ImmutableList;

/** Reads the rule for Make that {@code -MD} writes. */
final class DependencyFile {
  /** The target that the compiler is told to name, so that no path's colon can be taken for it. */
  static final String TARGET = "object";

  private DependencyFile() {}

  /** The files that the compiler read. */
  static ImmutableList<String> parse(String text) {
    String joined = text.replace("\r\n", "\n").replace("\\\n", " ") + "\n";
    String rule = joined.substring(joined.indexOf(':') + 1, joined.indexOf('\n')) + " ";
    ImmutableList.Builder<String> files = ImmutableList.builder();
    StringBuilder file = new StringBuilder();
    for (int i = 0; i < rule.length(); i++) {
      if (isEscape(rule, i)) {
        file.append(rule.charAt(++i));
      } else if (rule.charAt(i) != ' ') {
        file.append(rule.charAt(i));
      } else if (!file.isEmpty()) {
        files.add(file.toString());
        file.setLength(0);
      }
    }
    return files.build();
  }

  /** Any other backslash stands for itself, as in the paths of Windows. */
  private static boolean isEscape(String rule, int i) {
    return rule.startsWith("\\ ", i)
        || rule.startsWith("\\#", i)
        || rule.startsWith("\\:", i)
        || rule.startsWith("$$", i);
  }
}
