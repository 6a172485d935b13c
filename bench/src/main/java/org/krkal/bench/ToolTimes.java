package org.krkal.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.Ascii;
import com.google.common.hash.HashCode;
import com.google.common.hash.Hashing;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Three real programs: how long each takes to build from nothing, and to do a large job. */
final class ToolTimes {
  private static final int SWER_COPIES = 500;

  private final Lab lab;
  private final Table table =
      new Table("Program", "Job", "Build", "Run", "Build, `--release`", "Run, `--release`");

  /** A job's result is the file that it writes, or else what it prints. */
  private record Job(String description, Optional<Path> result, List<Object> arguments) {}

  ToolTimes(Lab lab) {
    this.lab = lab;
  }

  Table measure() throws IOException {
    add(
        "Krunimir",
        new Job(
            "draws 524,288 strokes",
            Optional.of(lab.resolve("dragon.png")),
            List.of("games/krunimir/examples/dragon.txt", "-o", lab.resolve("dragon"))));
    add(
        "Unity",
        new Job(
            "follows 25,000 Collatz sequences",
            Optional.empty(),
            List.of("games/unity/examples/collatz.unity")));
    String block = "{\n" + Files.readString(Path.of("games/swer/examples/library.swer")) + "}\n";
    String source = block.repeat(SWER_COPIES);
    Path translation = lab.resolve("long.cpp");
    add(
        "Swer",
        new Job(
            Table.format("translates %,d lines", source.lines().count()),
            Optional.of(translation),
            List.of(Files.writeString(lab.resolve("long.swer"), source), "-o", translation)));
    return table;
  }

  private void add(String title, Job job) throws IOException {
    Path project = Path.of("games", Ascii.toLowerCase(title), title + ".kcp");
    Path plain = lab.resolve(title + "-plain");
    Path release = lab.resolve(title + "-release");
    List<Lab.Trial> builds =
        List.of(
            lab.fromNothing(plain, lab.checked("", Lab.KRKALC, project, "-o", plain)),
            lab.fromNothing(
                release, lab.checked("", Lab.KRKALC, project, "-o", release, "--release")));
    for (Lab.Trial build : builds) {
      build.run(); // Puts the runtime into the cache.
    }
    Set<HashCode> results = new HashSet<>();
    List<Lab.Series> times =
        lab.compare(
            builds.get(0),
            () -> run(plain.resolve(title), job, results),
            builds.get(1),
            () -> run(release.resolve(title), job, results));
    if (results.size() != 1) {
      throw new IOException("the runs of " + title + " gave different results");
    }
    table.add(
        Stream.concat(
                Stream.of(title, job.description()),
                times.stream().map(series -> Table.format("%.2f s", series.seconds())))
            .toArray(String[]::new));
  }

  private Lab.Run run(Path executable, Job job, Set<HashCode> results) throws IOException {
    Lab.Run run = lab.run(Stream.concat(Stream.of(executable), job.arguments().stream()).toArray());
    byte[] result = run.out().getBytes(UTF_8);
    if (job.result().isPresent()) {
      result = Files.readAllBytes(job.result().get());
      Files.delete(job.result().get());
    }
    results.add(Hashing.sha256().hashBytes(result));
    return run;
  }
}
