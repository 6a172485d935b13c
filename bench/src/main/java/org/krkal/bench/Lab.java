package org.krkal.bench;

import static com.google.common.collect.ImmutableList.toImmutableList;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.ListMultimap;
import com.google.common.io.MoreFiles;
import com.google.common.io.RecursiveDeleteOption;
import com.google.common.math.Quantiles;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.krkal.compiler.model.SourceUnit;

/** A scratch folder, and the means to build and time programs in it. */
final class Lab implements AutoCloseable {
  static final Path WORKLOADS = Path.of("bench/workloads");
  static final Path KRKALC = Path.of("krkalc").toAbsolutePath();

  private static final double NANOSECONDS = 1e9;
  private static final int BYTES_PER_KIB = 1024;

  private final int runs;
  private final Path folder = Files.createTempDirectory("krkalc-bench");

  /** One run of a whole process. */
  record Run(double seconds, double peakBytes, String out, String err) {}

  /** Something to measure once. */
  @FunctionalInterface
  interface Trial {
    Run run() throws IOException;
  }

  Lab(int runs) throws IOException {
    this.runs = runs;
  }

  Path resolve(String name) {
    return folder.resolve(name);
  }

  /** The C++ baseline's executable. */
  Path baseline() throws IOException {
    return cpp("baseline");
  }

  /** The executable of a C++ program among the workloads, named without its extension. */
  Path cpp(String program) throws IOException {
    Path executable = resolve(program.replace('/', '-'));
    if (!Files.exists(executable)) {
      run("g++", "-O2", "-std=c++17", WORKLOADS.resolve(program + ".cpp"), "-o", executable);
    }
    return executable;
  }

  /** Builds a project with {@code --release}, and gives its executable. */
  Path release(Path project) throws IOException {
    String title = titleOf(project);
    run(KRKALC, project, "--release", "-o", resolve(title));
    return resolve(title).resolve(title);
  }

  /** Builds a project with no option, and gives its executable. */
  Path defaultBuild(Path project) throws IOException {
    Path output = resolve(titleOf(project) + "-default");
    run(KRKALC, project, "-o", output);
    return output.resolve(titleOf(project));
  }

  private static String titleOf(Path project) {
    return SourceUnit.titleOf(String.valueOf(project.getFileName()));
  }

  /** A trial of a command that must print {@code checksum}. */
  Trial checked(String checksum, Object... command) {
    return () -> {
      Run run = run(command);
      if (!run.out().strip().equals(checksum)) {
        throw new IOException(
            List.of(command) + " printed `" + run.out().strip() + "`, not `" + checksum + "`");
      }
      return run;
    };
  }

  /** A trial that starts without the folder {@code output}. */
  Trial fromNothing(Path output, Trial trial) {
    return () -> {
      delete(output);
      return trial.run();
    };
  }

  /** Runs the trials in turn, round after round, so that a slow spell hits all of them alike. */
  ImmutableList<Series> compare(Trial... trials) throws IOException {
    ListMultimap<Integer, Run> results = ArrayListMultimap.create();
    for (int round = 0; round < runs; round++) {
      for (int i = 0; i < trials.length; i++) {
        results.put(i, trials[i].run());
      }
    }
    return IntStream.range(0, trials.length)
        .mapToObj(i -> new Series(results.get(i)))
        .collect(toImmutableList());
  }

  /** The runs of one trial. */
  record Series(List<Run> runs) {
    double median(ToDoubleFunction<Run> figure) {
      return Quantiles.median().compute(runs.stream().mapToDouble(figure).toArray());
    }

    double seconds() {
      return median(Run::seconds);
    }
  }

  /** Runs a command that must succeed. */
  @CanIgnoreReturnValue
  Run run(Object... command) throws IOException {
    Path peak = resolve("peak");
    List<String> words =
        Stream.concat(Stream.of("time", "-f", "%M", "-o", peak), Stream.of(command))
            .map(String::valueOf)
            .toList();
    ProcessBuilder builder =
        new ProcessBuilder(words)
            .redirectOutput(resolve("out").toFile())
            .redirectError(resolve("err").toFile());
    builder.environment().put("KRKALC_SERVER", "off");
    long start = System.nanoTime();
    int status = builder.start().onExit().join().exitValue();
    double seconds = (System.nanoTime() - start) / NANOSECONDS;
    String err = Files.readString(resolve("err"));
    if (status != 0) {
      throw new IOException(List.of(command) + " ended with status " + status + "\n" + err);
    }
    double peakBytes = Double.parseDouble(Files.readString(peak)) * BYTES_PER_KIB;
    return new Run(seconds, peakBytes, Files.readString(resolve("out")), err);
  }

  private static void delete(Path tree) throws IOException {
    if (Files.exists(tree)) {
      MoreFiles.deleteRecursively(tree, RecursiveDeleteOption.ALLOW_INSECURE);
    }
  }

  @Override
  public void close() throws IOException {
    delete(folder);
  }
}
