package org.krkal.cli.internal.platform;

import java.net.URI;
import java.util.List;
import java.util.Map;

/** The user's web browser. */
public final class Browser {
  private static final String IN_BACKGROUND = "command -v \"$0\" && { \"$0\" \"$1\" & }";

  private Browser() {}

  /** A command that opens a page and ends at once, so that stopping krkalc spares the browser. */
  public static List<String> command(
      OperatingSystem system, Map<String, String> environment, URI page) {
    String chosen = environment.getOrDefault("BROWSER", "");
    String address = page.toString();
    if (system == OperatingSystem.WINDOWS) {
      // The empty word is the window's title, for which a quoted program would be taken.
      return chosen.isEmpty()
          ? List.of("cmd.exe", "/d", "/c", "start", "", address)
          : List.of("cmd.exe", "/d", "/c", "start", "", chosen, address);
    }
    String usual = system == OperatingSystem.MACOS ? "open" : "xdg-open";
    return List.of("sh", "-c", IN_BACKGROUND, chosen.isEmpty() ? usual : chosen, address);
  }
}
