package org.krkal.cli.internal.platform;

import java.util.Locale;
import java.util.Optional;
import java.util.Set;

/** Tells a crash from an exit by the status of a process. */
public final class Crashes {
  /** A process that a signal ends has this status plus the signal's number. */
  private static final int SIGNALLED = 128;

  /** ILL, TRAP, ABRT, BUS (on Linux and on macOS), FPE and SEGV. */
  private static final Set<Integer> SIGNALS = Set.of(4, 5, 6, 7, 10, 8, 11);

  /** The first hexadecimal digit of the status of an exception on Windows. */
  private static final int EXCEPTION_DIGIT = 0xC;

  private static final int CONTROL_C = 0xC000013A;

  private Crashes() {}

  /** The cause of the crash, such as "signal 11"; nothing if the status is not that of one. */
  public static Optional<String> causeOf(OperatingSystem system, int status) {
    if (system == OperatingSystem.WINDOWS) {
      return status >>> 28 == EXCEPTION_DIGIT && status != CONTROL_C
          ? Optional.of(String.format(Locale.ROOT, "exception 0x%08X", status))
          : Optional.empty();
    }
    return SIGNALS.contains(status - SIGNALLED)
        ? Optional.of("signal " + (status - SIGNALLED))
        : Optional.empty();
  }
}
