package org.krkal.cli.internal;

/** Starts {@code krkalc} on the process's own streams and environment. */
public final class Main {
  private Main() {}

  /** Runs one command and exits with its status. */
  public static void main(String[] arguments) {
    // Ctrl-C or a kill must not leave a compiler or a game behind.
    Runtime.getRuntime().addShutdownHook(new Thread(ChildProcesses::stopAll));
    System.exit(Krkalc.run(Shell.ofThisProcess(), arguments));
  }
}
