package org.krkal.cli.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.krkal.cli.internal.server.Address;
import org.krkal.cli.internal.server.Starter;

/** What the launcher's script tells this process, since Java cannot find it out. */
final class LaunchFacts {
  private static final String INHERITED = "krkalc.inherited";

  private LaunchFacts() {}

  /** Whether a person is watching standard error. */
  static boolean isTerminal() {
    return Boolean.getBoolean("krkalc.terminal");
  }

  /** A server must have its clients' umask and limits, which only the script can ask for. */
  static boolean allowServer() {
    return System.getProperty(INHERITED) != null;
  }

  static Path jar() {
    return Path.of(System.getProperty("java.class.path")).toAbsolutePath();
  }

  static Address serverAddress(Map<String, String> environment) throws IOException {
    return Address.of(environment, jar(), System.getProperty(INHERITED, ""));
  }

  static Starter serverStarter() {
    return new Starter(jar(), ServerMain.class.getName(), System.getProperty("krkalc.archive", ""));
  }
}
