package org.krkal.cli.internal;

import com.google.common.collect.ImmutableMap;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.krkal.build.BuildCache;
import org.krkal.build.BuildRequest;
import org.krkal.build.KrkalBuild;
import org.krkal.cli.internal.platform.Terminal;

/**
 * What a command runs in.
 *
 * @param isTerminal whether a person is watching {@code err}
 * @param cache what its builds share, and what a server has kept from earlier commands
 */
public record Shell(
    PrintWriter out,
    PrintWriter err,
    ImmutableMap<String, String> environment,
    boolean isTerminal,
    Optional<Caller> caller,
    BuildCache cache) {
  /** The other process that a compile server does a command for. */
  public interface Caller {
    /** Its working folder. */
    Path folder();

    /** Shows {@code text} on its terminal at once. */
    void showProgress(String text);

    /** Shows it what {@code err} has been given so far, which would otherwise wait for the end. */
    void showReports();

    /** Has it run a game, once the command is over. */
    void runGame(List<String> command, Path buildFolder);
  }

  /** The shell of a command that runs in its caller's own process. */
  public Shell(
      PrintWriter out,
      PrintWriter err,
      ImmutableMap<String, String> environment,
      boolean isTerminal) {
    this(out, err, environment, isTerminal, Optional.empty(), new BuildCache());
  }

  /** {@code shown} is what a server has reported, before it failed to finish the same command. */
  static Shell ofThisProcess(String shown) {

    return new Shell(
        new StandardOutput(),
        new PrintWriter(
            new ResumedWriter(
                new OutputStreamWriter(System.err, Terminal.current().error()), shown),
            true),
        ImmutableMap.copyOf(System.getenv()),
        LaunchFacts.isTerminal());
  }

  /** Whether the terminal understands escape sequences. */
  boolean isInteractive() {
    return isTerminal && !"dumb".equals(environment.get("TERM"));
  }

  boolean wantsColour() {
    return isInteractive() && environment.getOrDefault("NO_COLOR", "").isEmpty();
  }

  /** Where a path of the command line really is. */
  Path locate(Path path) {
    return caller.map(other -> other.folder().resolve(path)).orElse(path);
  }

  /** Prints a message of krkalc's own. */
  void say(String message) {
    err.println("krkalc: " + message);
  }

  /** Shows text that is soon erased again. */
  void showProgress(String text) {
    caller.ifPresentOrElse(other -> other.showProgress(text), () -> err.append(text).flush());
  }

  KrkalBuild newBuild(BuildRequest request) {
    return new KrkalBuild(request, cache);
  }

  /** Prints an answer that has its own line ends. */
  void print(String text) {
    out.print(text);
    out.flush();
  }
}
