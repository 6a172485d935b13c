package org.krkal.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.Set;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Measures side by side, and prints the tables of the performance page. */
@Command(
    name = "bench/run",
    mixinStandardHelpOptions = true,
    description =
        "Measures run time, scale and build time. It needs g++, luajit, GNU time and chromium.")
public final class Benchmarks implements Callable<Integer> {
  @Parameters(paramLabel = "PART", description = "Any of ${COMPLETION-CANDIDATES}; by default all.")
  private Set<Part> parts = EnumSet.noneOf(Part.class);

  @Option(names = "--runs", paramLabel = "N", description = "Take medians of N runs; by default 5.")
  private int runs = 5;

  @Option(names = "--chart", paramLabel = "FILE", description = "Draw the run times as SVG.")
  private @Nullable Path chart;

  private enum Part {
    RUN,
    SCALE,
    BUILD,
    EDIT,
    TOOLS,
    FRAMES
  }

  private Benchmarks() {}

  /** Runs the benchmarks from the root of a checkout. */
  public static void main(String[] arguments) {
    CommandLine line = new CommandLine(new Benchmarks()).setCaseInsensitiveEnumValuesAllowed(true);
    line.setExecutionExceptionHandler(
        (failure, unusedLine, unusedResult) -> {
          System.err.println("bench/run: " + failure.getMessage());
          return 1;
        });
    System.exit(line.execute(arguments));
  }

  @Override
  public Integer call() throws IOException {
    try (Lab lab = new Lab(Math.max(1, runs))) {
      for (Part part : parts.isEmpty() ? EnumSet.allOf(Part.class) : parts) {
        System.out.println(measure(part, lab));
      }
    }
    return 0;
  }

  private Table measure(Part part, Lab lab) throws IOException {
    return switch (part) {
      case RUN -> runTimes(lab);
      case SCALE -> new ScaleTimes(lab).measure();
      case BUILD -> new BuildTimes(lab).measure();
      case EDIT -> new EditTimes(lab).measure();
      case TOOLS -> new ToolTimes(lab).measure();
      case FRAMES -> new FrameTimes(lab).measure();
    };
  }

  private Table runTimes(Lab lab) throws IOException {
    RunTimes times = RunTimes.measure(lab);
    if (chart != null) {
      Files.writeString(chart, Chart.of(times));
    }
    return times.table();
  }
}
