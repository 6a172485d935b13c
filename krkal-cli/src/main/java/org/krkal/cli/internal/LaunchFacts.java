package org.krkal.cli.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.krkal.cli.internal.platform.OperatingSystem;
import org.krkal.cli.internal.platform.Terminal;
import org.krkal.cli.internal.platform.WindowsWords;
import org.krkal.cli.internal.server.Address;
import org.krkal.cli.internal.server.Starter;

/** What the launcher's script tells this process, since Java cannot find it out. */
final class LaunchFacts {
  private static final String INHERITED = "krkalc.inherited";

  private LaunchFacts() {}

  /** Whether a person is watching standard error. */
  static boolean isTerminal() {
    return Terminal.current().escapes() != Terminal.Escapes.NO;
  }

  /** The command's words. On Windows the script also puts them into a variable, which it names. */
  static List<String> words(String[] arguments) {
    String variable = System.getProperty("krkalc.words");
    String typed = variable == null ? null : System.getenv(variable);
    return typed == null ? List.of(arguments) : WindowsWords.recover(List.of(arguments), typed);
  }

  /** A server must have its clients' umask and limits, which only the script can ask for. */
  static boolean allowServer() {
    return System.getProperty(INHERITED) != null;
  }

  private static Path jar() {
    return Path.of(System.getProperty("java.class.path")).toAbsolutePath();
  }

  static Address serverAddress(Map<String, String> environment) throws IOException {
    return Address.of(
        OperatingSystem.current(), environment, jar(), System.getProperty(INHERITED, ""));
  }

  static Starter serverStarter() {
    return new Starter(
        OperatingSystem.current(),
        jar(),
        ServerMain.class.getName(),
        System.getProperty("krkalc.archive", ""));
  }
}
