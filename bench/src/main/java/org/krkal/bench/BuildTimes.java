package org.krkal.bench;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** The time from a command in a cold process to its end, on generated projects. */
final class BuildTimes {
  private static final String CHECKSUM = "3569";
  private static final double MEBIBYTE = 1 << 20;

  private final Lab lab;
  private final Path output;
  private final Table table = new Table("Build", "Seconds", "Units", "Target");
  private int edits;

  BuildTimes(Lab lab) {
    this.lab = lab;
    this.output = lab.resolve("build");
  }

  Table measure() throws IOException {
    SampleProject small = SampleProject.write(lab.resolve("small"), 20);
    SampleProject large = SampleProject.write(lab.resolve("large"), 200);
    add("`--emit-only`, 20 files", 1.4, clean(lab.checked("", emit(small))));
    Lab.Series emitted = add("`--emit-only`, 200 files", 6, clean(lab.checked("", emit(large))));
    double peak = emitted.median(Lab.Run::peakBytes) / MEBIBYTE;
    table.add(
        Table.format("its peak memory: %.0f MiB", peak),
        "",
        "",
        Table.target("under 400", peak < 400));

    Lab.Trial run =
        lab.checked(CHECKSUM, Lab.KRKALC, "run", small.file(), "-o", output, "--turns=0");
    run.run(); // Puts the runtime into the cache.
    add("20 files, clean, to running", 20, clean(run));
    add(
        "one body edited, to running",
        5,
        () -> {
          small.editBody(++edits);
          return run.run();
        });
    add(
        "one variable added, to running",
        8,
        () -> {
          small.addItem("int added" + ++edits + ";");
          return run.run();
        });
    add(
        "one method added, to running",
        8,
        () -> {
          small.addItem("void Added" + ++edits + "() { charge++; }");
          return run.run();
        });
    add("nothing changed, to running", 1, run);
    return table;
  }

  private Object[] emit(SampleProject project) {
    return new Object[] {Lab.KRKALC, project.file(), "--emit-only", "-o", output};
  }

  private Lab.Trial clean(Lab.Trial trial) {
    return lab.fromNothing(output, trial);
  }

  @CanIgnoreReturnValue
  private Lab.Series add(String what, double mostUnits, Lab.Trial trial) throws IOException {
    List<Lab.Series> times =
        lab.compare(trial, lab.checked("24704071", lab.baseline(), "allocation"));
    double units = times.get(0).seconds() / times.get(1).seconds();
    table.add(
        what,
        Table.format("%.2f", times.get(0).seconds()),
        Table.format("%.1f", units),
        Table.target(Table.format("at most %.1f", mostUnits), units <= mostUnits));
    return times.get(0);
  }
}
