package org.krkal.cli.internal.platform;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.charset.Charset;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;

/**
 * Where the standard streams lead. A file or pipe gets UTF-8, and a Windows console its code page.
 *
 * @param escapes whether standard error can show colour and progress
 */
public record Terminal(Escapes escapes, Charset output, Charset error) {
  /** Whether escape sequences are understood. */
  public enum Escapes {
    NO,
    YES,
    /** A classic Windows console, after {@link Terminal#switchOnEscapes}. */
    ONCE_SWITCHED_ON
  }

  /** That of this process. */
  public static Terminal current() {
    if (OperatingSystem.current() == OperatingSystem.WINDOWS) {
      return ofWindows(System.getProperties(), System.getenv(), hasConsole());
    }
    // Java cannot find this out, so the launcher's script tells it.
    return new Terminal(
        Boolean.getBoolean("krkalc.terminal") ? Escapes.YES : Escapes.NO, UTF_8, UTF_8);
  }

  /** The launcher sets {@code jdk.console}, without which some versions of Java always have one. */
  @SuppressWarnings("SystemConsoleNull")
  private static boolean hasConsole() {
    return System.console() != null;
  }

  /** {@code hasConsole} says that standard input and output are both one. */
  static Terminal ofWindows(Properties java, Map<String, String> environment, boolean hasConsole) {
    Optional<Charset> output = codePageOf("stdout", java, hasConsole);
    Optional<Charset> error = codePageOf("stderr", java, hasConsole);
    boolean isModern =
        environment.containsKey("WT_SESSION")
            || environment.containsKey("TERM_PROGRAM")
            || "ON".equals(environment.get("ConEmuANSI"));
    Escapes escapes = Escapes.NO;
    if (error.isPresent() && isModern) {
      escapes = Escapes.YES;
    } else if (error.isPresent() && output.isPresent()) {
      escapes = Escapes.ONCE_SWITCHED_ON;
    }
    return new Terminal(escapes, output.orElse(UTF_8), error.orElse(UTF_8));
  }

  /**
   * Java 17 names a stream's encoding only if it is a console. Later versions name the system's own
   * for any other stream, which tells nothing if the console has that one too.
   */
  private static Optional<Charset> codePageOf(String stream, Properties java, boolean hasConsole) {
    String name = java.getProperty("sun." + stream + ".encoding");
    if (name == null) {
      name = java.getProperty(stream + ".encoding");
      boolean isSystems = name != null && name.equals(java.getProperty("native.encoding"));
      if (name == null || (isSystems && !(hasConsole && name.equals("UTF-8")))) {
        return Optional.empty();
      }
    }
    try {
      return Optional.of(Charset.forName(name));
    } catch (IllegalArgumentException unknown) {
      return Optional.of(UTF_8);
    }
  }

  /** Java cannot set a console's mode, but the command interpreter does, and leaves it set. */
  public void switchOnEscapes() {
    if (escapes != Escapes.ONCE_SWITCHED_ON) {
      return;
    }
    try {
      new ProcessBuilder("cmd.exe", "/d", "/c", "rem").inheritIO().start().onExit().join();
    } catch (IOException noInterpreter) {
      // The sequences then show as text, and the command still works.
    }
  }
}
