package org.krkal.bench;

import com.google.common.math.Quantiles;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.krkal.compiler.KrkalCompiler;
import org.krkal.filesystem.SourceReader;

/** How soon a tool that stays running knows what an edit did, in a project of 200 files. */
final class EditTimes {
  private static final int WARM_UP_EDITS = 30;
  private static final int EDITS = 30;
  private static final double NANOSECONDS_PER_MILLISECOND = 1e6;

  private final SampleProject project;
  private final Table table = new Table("One body edited, 200 files, warm", "Measured", "Target");

  /** Makes edit number {@code edit}, and waits for its outcome. */
  @FunctionalInterface
  private interface Reaction {
    void to(int edit) throws IOException;
  }

  EditTimes(Lab lab) throws IOException {
    project = SampleProject.write(lab.resolve("edited"), 200);
  }

  Table measure() throws IOException {
    KrkalCompiler compiler = new KrkalCompiler();
    add(
        "the Java API, to fresh diagnostics",
        50,
        edit -> {
          SourceReader buffers =
              SourceReader.disk().withOverlay(project.editedFile(), project.withMistake(edit));
          expect(edit, compiler.compile(project.file(), List.of(), buffers).diagnostics());
        });
    return table;
  }

  /** An answer is fresh only if it names the mistake that this very edit made. */
  private static void expect(int edit, Object answer) throws IOException {
    if (!answer.toString().contains(SampleProject.mistake(edit))) {
      throw new IOException("the answer misses edit " + edit + ": " + answer);
    }
  }

  private void add(String what, int limit, Reaction reaction) throws IOException {
    List<Double> times = new ArrayList<>();
    for (int edit = 0; edit < WARM_UP_EDITS + EDITS; edit++) {
      long start = System.nanoTime();
      reaction.to(edit);
      times.add((System.nanoTime() - start) / NANOSECONDS_PER_MILLISECOND);
    }
    double median = Quantiles.median().compute(times.subList(WARM_UP_EDITS, times.size()));
    table.add(
        what, Table.format("%.0f ms", median), Table.target("under " + limit, median < limit));
  }
}
