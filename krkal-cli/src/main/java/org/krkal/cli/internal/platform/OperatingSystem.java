package org.krkal.cli.internal.platform;

/** A family of systems. Code takes it as a value, so that each family can be tested on any. */
public enum OperatingSystem {
  UNIX,
  MACOS,
  WINDOWS;

  /** The one that this process runs on. */
  public static OperatingSystem current() {
    String name = System.getProperty("os.name", "");
    if (name.startsWith("Windows")) {
      return WINDOWS;
    }
    return name.startsWith("Mac") ? MACOS : UNIX;
  }
}
