package org.krkal.cli.internal;

import java.io.PrintWriter;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;

/** How long each phase of a command took. */
final class Timings {
  private static final double NANOSECONDS_PER_MILLISECOND = 1e6;

  private final Map<String, Long> nanoseconds = new LinkedHashMap<>();
  private long phaseStart = System.nanoTime();

  /** Charges the time since the last call to {@code phase}. */
  void finish(String phase) {
    long now = System.nanoTime();
    nanoseconds.merge(phase, now - phaseStart, Long::sum);
    phaseStart = now;
  }

  void print(PrintWriter out) {
    nanoseconds.forEach((phase, time) -> printRow(phase, time, out));
    printRow("total", nanoseconds.values().stream().mapToLong(Long::longValue).sum(), out);
  }

  private static void printRow(String phase, long time, PrintWriter out) {
    out.println(
        String.format(Locale.ROOT, "%-22s %8.0f ms", phase, time / NANOSECONDS_PER_MILLISECOND));
  }
}
