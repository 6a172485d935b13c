package org.krkal.bench;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** The time from a command to its end, on generated projects, with and without the server. */
final class BuildTimes {
  private static final String SMALL_CHECKSUM = "3569";
  private static final String LARGE_CHECKSUM = "49090";
  private static final double MEBIBYTE = 1 << 20;
  private static final double MEGABYTE = 1e6;
  private static final int WARM_UP_BUILDS = 5;

  private final Lab lab;
  private final Path output;
  private final Table table = new Table("Build", "Files", "Seconds", "Units", "Target");
  private int edits;

  @FunctionalInterface
  private interface Edit {
    void make(int number) throws IOException;
  }

  BuildTimes(Lab lab) {
    this.lab = lab;
    this.output = lab.resolve("build");
  }

  Table measure() throws IOException {
    SampleProject small = SampleProject.write(lab.resolve("small"), 20);
    SampleProject large = SampleProject.write(lab.resolve("large"), 200);
    measureAlone(small, large);
    try {
      measureSmall(small);
      measureLarge(large);
    } finally {
      lab.run(served("server", "stop"));
    }
    return table;
  }

  private void measureAlone(SampleProject small, SampleProject large) throws IOException {
    String what = "`--emit-only`, no server";
    add(what, small, 2.8, emitAlone(small));
    Lab.Series emitted = add(what, large, 7, emitAlone(large));
    double bytes = generatedBytes();
    note("its peak memory", emitted.median(Lab.Run::peakBytes) / MEBIBYTE, "MiB", 400);
    note("its C++", bytes / MEGABYTE, "MB", 12);
    SampleProject huge = SampleProject.write(lab.resolve("huge"), 2000);
    Lab.Run once = emitAlone(huge).run();
    add(what + ", one run", huge, 70, () -> once);
    note("its C++, against that of 200 files", generatedBytes() / bytes, "times", 11);
  }

  private void measureSmall(SampleProject project) throws IOException {
    Lab.Trial unseen =
        () -> {
          Path folder = lab.resolve("unseen" + ++edits);
          Path file = SampleProject.write(folder, project.files()).file();
          return lab.run(served(file, "--emit-only", "-o", folder.resolve("build")));
        };
    for (int i = 0; i < WARM_UP_BUILDS; i++) {
      unseen.run();
    }
    add("`--emit-only`, a project that the server has never seen", project, 1.2, unseen);
    Lab.Trial run = toRunning(project, SMALL_CHECKSUM);
    add("clean, to running", project, 10, lab.fromNothing(output, run));
    add("nothing changed, to running", project, 0.8, run);
    add("one body edited, to running", project, 2, after(project::editBody, run));
  }

  private void measureLarge(SampleProject project) throws IOException {
    Lab.Trial run = toRunning(project, LARGE_CHECKSUM);
    add("clean, to running", project, 70, lab.fromNothing(output, run));
    add("one body edited, to running", project, 3, after(project::editBody, run));
    add("one class added, to running", project, 6, after(project::addClass, run));
    add(
        "one variable added to the root class, to running",
        project,
        6,
        after(project::addRootVariable, run));
  }

  private Lab.Trial emitAlone(SampleProject project) {
    return lab.fromNothing(
        output, lab.checked("", Lab.KRKALC, project.file(), "--emit-only", "-o", output));
  }

  /** The first run puts the runtime into the cache. */
  private Lab.Trial toRunning(SampleProject project, String checksum) throws IOException {
    Lab.Trial run = lab.checked(checksum, served("run", project.file(), "-o", output, "--turns=0"));
    run.run();
    return run;
  }

  private Object[] served(Object... arguments) throws IOException {
    Path sockets = Files.createDirectories(lab.resolve("sockets"));
    Stream<Object> start =
        Stream.of("env", "KRKALC_SERVER=on", "XDG_RUNTIME_DIR=" + sockets, Lab.KRKALC);
    return Stream.concat(start, Stream.of(arguments)).toArray();
  }

  private Lab.Trial after(Edit edit, Lab.Trial trial) {
    return () -> {
      edit.make(++edits);
      return trial.run();
    };
  }

  private double generatedBytes() throws IOException {
    try (Stream<Path> files = Files.list(output.resolve("krkal-generated"))) {
      return files.mapToLong(file -> file.toFile().length()).sum();
    }
  }

  private void note(String what, double figure, String unit, int most) {
    String target = Table.target("at most " + most, figure <= most);
    table.add(Table.format("%s: %.1f %s", what, figure, unit), "", "", "", target);
  }

  @CanIgnoreReturnValue
  private Lab.Series add(String what, SampleProject project, double mostUnits, Lab.Trial trial)
      throws IOException {
    List<Lab.Series> times =
        lab.compare(trial, lab.checked("24704071", lab.baseline(), "allocation"));
    double units = times.get(0).seconds() / times.get(1).seconds();
    table.add(
        what,
        String.valueOf(project.files()),
        Table.format("%.2f", times.get(0).seconds()),
        Table.format("%.1f", units),
        Table.target(Table.format("at most %.1f", mostUnits), units <= mostUnits));
    return times.get(0);
  }
}
