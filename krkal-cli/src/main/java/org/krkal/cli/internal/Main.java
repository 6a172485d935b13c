package org.krkal.cli.internal;

import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import org.krkal.cli.internal.platform.Terminal;

/** Starts {@code krkalc} on the process's own streams and environment. */
public final class Main {
  private Main() {}

  /** Runs one command and exits with its status. */
  public static void main(String[] arguments) {
    // Without this, Java on Windows does not escape the quotes inside a game's arguments.
    System.setProperty("jdk.lang.Process.allowAmbiguousCommands", "false");
    Terminal.current().switchOnEscapes();
    List<String> words = LaunchFacts.words(arguments);
    // Ctrl-C or a kill must not leave a compiler or a game behind.
    Runtime.getRuntime().addShutdownHook(new Thread(ChildProcesses::stopAll));
    Delegation delegation = new Delegation();
    OptionalInt served = delegation.attempt(words);
    if (served.isPresent()) {
      System.exit(served.getAsInt());
    }
    prepareProcess();
    System.exit(
        Krkalc.run(Shell.ofThisProcess(delegation.shownReports()), words.toArray(new String[0])));
  }

  /** The settings of the whole process that commands rely on. */
  static void prepareProcess() {
    // Libraries change case and format numbers by the default locale.
    Locale.setDefault(Locale.ROOT);
    // No option has these types, and loading them would be a tenth of a short run.
    System.setProperty("picocli.converters.excludes", "java.sql.*,java.time.*");
    System.setProperty("picocli.disable.closures", "true");
  }
}
