package org.krkal.cli.internal.platform;

import java.io.File;
import java.util.ArrayList;
import java.util.List;

/** Tells a checkout's {@code krkalc.cmd}, which cannot compare times, whether to build the jar. */
public final class JarCheck {
  private JarCheck() {}

  /** Takes the checkout's folder, and ends with status 0 if its jar is up to date. */
  public static void main(String[] arguments) {
    System.exit(isCurrent(new File(arguments[0])) ? 0 : 1);
  }

  /** Maven leaves a jar alone if it would not change, so the launcher marks when it last built. */
  static boolean isCurrent(File root) {
    File target = new File(root, "krkal-cli/target");
    long built =
        Math.max(
            new File(target, "krkalc.jar").lastModified(),
            new File(target, "built").lastModified());
    List<File> sources =
        new ArrayList<>(List.of(new File(root, "pom.xml"), new File(root, "docs/diagnostics.md")));
    for (File module : childrenOf(root)) {
      if (module.getName().startsWith("krkal-")) {
        sources.addAll(List.of(new File(module, "pom.xml"), new File(module, "src/main")));
      }
    }
    return !new File(target, "unfinished").exists() && !anyIsNewer(sources, built);
  }

  private static boolean anyIsNewer(List<File> files, long time) {
    return files.stream()
        .anyMatch(file -> file.lastModified() > time || anyIsNewer(childrenOf(file), time));
  }

  private static List<File> childrenOf(File file) {
    File[] children = file.listFiles();
    return children == null ? List.of() : List.of(children);
  }
}
