package org.krkal.cli.internal.platform;

import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Starts a program through a process that ends at once, so that it is nobody's child. */
public final class Detached {
  /** Not every system has setsid. */
  private static final String SCRIPT =
      "trap '' HUP INT QUIT; $(command -v setsid) \"$@\" </dev/null >/dev/null 2>&1 & echo $!";

  private Detached() {}

  /** A command that starts {@code program} and prints its process id. */
  public static List<String> command(OperatingSystem system, Path jar, List<String> program) {
    List<String> command =
        new ArrayList<>(
            system == OperatingSystem.WINDOWS
                ? List.of(
                    java(),
                    "-XX:TieredStopAtLevel=1",
                    "-cp",
                    jar.toString(),
                    Detached.class.getName())
                : List.of("/bin/sh", "-c", SCRIPT, "sh"));
    command.addAll(program);
    return command;
  }

  /** The Java that runs this process. */
  public static String java() {
    return Path.of(System.getProperty("java.home"), "bin", "java").toString();
  }

  /**
   * Does on Windows what the script does elsewhere. A process that inherits no stream gets a hidden
   * console of its own there, so neither Ctrl-C nor the closing of a window reaches it.
   */
  public static void main(String[] program) throws IOException {
    Process started =
        new ProcessBuilder(program)
            .redirectErrorStream(true)
            .redirectOutput(Redirect.DISCARD)
            .start();
    started.getOutputStream().close();
    System.out.println(started.pid());
  }
}
