package org.krkal.bench;

import com.google.common.math.Quantiles;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.krkal.compiler.KrkalCompiler;
import org.krkal.filesystem.SourceFile;
import org.krkal.filesystem.SourceReader;
import org.krkal.lexer.diag.Span;

/** How soon a tool that stays running knows what an edit did, in a project of 200 files. */
final class EditTimes {
  private static final int WARM_UP_EDITS = 15;
  private static final int EDITS = 15;
  private static final double NANOSECONDS_PER_MILLISECOND = 1e6;

  private final SampleProject project;
  private final Table table = new Table("An edit in 200 files, warm", "Measured", "Target");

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
        "a body: the Java API, to diagnostics",
        50,
        edit -> {
          SourceReader buffers =
              SourceReader.disk().withOverlay(project.editedFile(), project.withMistake(edit));
          expect(
              SampleProject.mistake(edit),
              compiler.compile(project.file(), List.of(), buffers).diagnostics());
        });
    try (LanguageClient editor = new LanguageClient(project.editedFile())) {
      measure(editor);
    }
    return table;
  }

  private void measure(LanguageClient editor) throws IOException {
    add(
        "a body: the language server, to diagnostics",
        100,
        edit -> {
          editor.replaceText(edit, project.withMistake(edit));
          expect(SampleProject.mistake(edit), editor.diagnostics());
        });
    add(
        "a declaration: the language server, to diagnostics",
        100,
        edit -> {
          editor.replaceText(edit, project.withMistakenItem(edit));
          expect(SampleProject.mistake(edit), editor.diagnostics());
        });
    add(
        "a body: the language server, to completion",
        100,
        edit -> {
          String text =
              project.withMistake(edit).replace(SampleProject.mistake(edit), edit + " + this->");
          int offset = text.indexOf("this->;") + "this->".length();
          editor.replaceText(edit, text);
          expect(
              "$Thing.score",
              editor.complete(
                  new Span(new SourceFile(project.editedFile(), text), offset, offset)));
        });
  }

  private static void expect(String part, Object answer) throws IOException {
    if (!answer.toString().contains(part)) {
      throw new IOException("the answer lacks `" + part + "`: " + answer);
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
