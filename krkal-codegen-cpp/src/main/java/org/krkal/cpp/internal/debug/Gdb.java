package org.krkal.cpp.internal.debug;

import com.google.common.collect.ImmutableList;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.krkal.cpp.internal.output.BuildLayout;
import org.krkal.filesystem.BundledText;

/** The scripts that teach GDB about Krkal C, and the command that loads them. */
public final class Gdb {
  private static final ImmutableList<String> SCRIPTS = ImmutableList.of("values.py", "terminal.py");

  private Gdb() {}

  /** Adds the scripts to the files of a build folder. */
  public static void addScripts(Map<String, String> files) {
    for (String script : SCRIPTS) {
      files.put(
          BuildLayout.GDB + script, BundledText.read(Gdb.class, "/org/krkal/cpp/gdb/" + script));
    }
  }

  /**
   * The command that debugs {@code game}, whose first word is an executable in its build folder.
   */
  public static List<String> command(List<String> game) {
    Path scripts = Path.of(game.get(0)).resolveSibling(BuildLayout.GDB);
    ImmutableList.Builder<String> words = ImmutableList.<String>builder().add("gdb", "--quiet");
    SCRIPTS.forEach(script -> words.add("-x", scripts.resolve(script).toString()));
    return words.add("--args").addAll(game).build();
  }
}
