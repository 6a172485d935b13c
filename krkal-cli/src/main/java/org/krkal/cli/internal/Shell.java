package org.krkal.cli.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.collect.ImmutableMap;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.Optional;
import org.krkal.filesystem.FileProblems;

/**
 * What a command runs in.
 *
 * @param isTerminal whether a person is watching {@code err}
 */
public record Shell(
    PrintWriter out,
    PrintWriter err,
    ImmutableMap<String, String> environment,
    boolean isTerminal) {
  static Shell ofThisProcess() {
    // Java cannot ask about standard error alone, so the launcher does.
    boolean isTerminal = Boolean.getBoolean("krkalc.terminal");
    return new Shell(
        new StandardOutput(),
        new PrintWriter(System.err, true, UTF_8),
        ImmutableMap.copyOf(System.getenv()),
        isTerminal);
  }

  /** Whether the terminal understands escape sequences. */
  boolean isInteractive() {
    return isTerminal && !"dumb".equals(environment.get("TERM"));
  }

  boolean wantsColour() {
    return isInteractive() && environment.getOrDefault("NO_COLOR", "").isEmpty();
  }

  /** Prints a message of krkalc's own. */
  void say(String message) {
    err.println("krkalc: " + message);
  }

  /** Prints an answer that has its own line ends. */
  void print(String text) {
    out.print(text);
    out.flush();
  }

  /** Flushes {@code out}, and says so if any of what was printed there is lost. */
  Optional<String> lostOutput() {
    if (!out.checkError()) {
      return Optional.empty();
    }
    Optional<IOException> cause =
        out instanceof StandardOutput standard ? standard.failure() : Optional.empty();
    return Optional.of(
        "cannot write to standard output"
            + cause.map(problem -> ": " + FileProblems.reason(problem)).orElse(""));
  }
}
