package org.krkal.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;

/** Calls through names, a million objects, and the collector's pauses. */
final class ScaleTimes {
  private static final String CALLS_CHECKSUM = "285279";
  private static final int MILLION = 1_000_000;
  private static final int FEW = 10_000;
  private static final int MESSAGES = 40 * MILLION;
  private static final Pattern PAUSE = Pattern.compile("longest pause ([0-9.]+) ms");

  private final Lab lab;
  private final Table table = new Table("Scale", "Measured", "Target");

  ScaleTimes(Lab lab) {
    this.lab = lab;
  }

  Table measure() throws IOException {
    namedCalls();
    crowd();
    pauses();
    return table;
  }

  private void namedCalls() throws IOException {
    Path game = lab.release(Lab.WORKLOADS.resolve("named_calls.kcp"));
    List<Lab.Series> times =
        lab.compare(
            lab.checked(CALLS_CHECKSUM, game, "constant"),
            lab.checked(CALLS_CHECKSUM, game, "value"),
            lab.checked(CALLS_CHECKSUM, game, "general"),
            lab.checked(CALLS_CHECKSUM, game, "mixed"));
    List<String> ways =
        List.of(
            "a call through a `name` value, best case: the compiler guesses the method",
            "the same, unguessed: an argument's name is in a value too",
            "the same, worst case: unguessed, and another method at every call");
    for (int i = 0; i < ways.size(); i++) {
      double calls = times.get(i + 1).seconds() / times.get(0).seconds();
      table.add(
          ways.get(i),
          Table.format("%.1f constant calls", calls),
          Table.target("at most 5", calls <= 5));
    }
  }

  private void crowd() throws IOException {
    Path game = lab.release(Lab.WORKLOADS.resolve("crowd.kcp"));
    String checksum = String.valueOf(MESSAGES);
    List<Lab.Series> runs =
        lab.compare(
            lab.checked(checksum, game, "--fast", MILLION, MESSAGES / MILLION),
            lab.checked(checksum, game, "--fast", FEW, MESSAGES / FEW));
    double bytes = runs.get(0).median(Lab.Run::peakBytes) / MILLION;
    double ratio = runs.get(0).seconds() / runs.get(1).seconds();
    table.add(
        "1,000,000 objects with a timed message each: peak memory",
        Table.format("%.0f bytes an object", bytes),
        Table.target("under 150", bytes < 150));
    table.add(
        "the same: cost of a message",
        Table.format("%.1f times that at 10,000", ratio),
        Table.target("at most 3", ratio <= 3));
  }

  private void pauses() throws IOException {
    Path game = lab.release(Lab.WORKLOADS.resolve("pauses.kcp"));
    double pause =
        lab.compare(lab.checked("100000", game, "--fast", "--stats"))
            .get(0)
            .median(ScaleTimes::longestPause);
    table.add(
        "the collector's longest pause, 100,000 live objects",
        Table.format("%.1f ms", pause),
        Table.target("under 5", pause < 5));
  }

  private static double longestPause(Lab.Run run) {
    return Double.parseDouble(
        PAUSE.matcher(run.err()).results().findFirst().orElseThrow().group(1));
  }
}
