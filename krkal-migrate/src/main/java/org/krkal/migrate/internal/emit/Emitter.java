package org.krkal.migrate.internal.emit;

import com.google.common.collect.ImmutableList;
import java.util.List;
import java.util.Optional;
import org.krkal.compiler.library.ComponentProvider.Component;
import org.krkal.lexer.diag.Code;
import org.krkal.lexer.diag.Diagnostic;
import org.krkal.lexer.diag.Outcome;
import org.krkal.migrate.internal.analyze.Analysis;
import org.krkal.migrate.internal.model.Symbol;

/** Writes all the files of a project. */
public final class Emitter {
  private Emitter() {}

  /** The project file, then a component for each script, then the table of names. */
  public static Outcome<ImmutableList<OutputFile>> emit(
      Analysis analysis, Optional<Component> engine) {
    Translation translation = Translation.of(analysis, engine.isPresent());
    ProjectLayout layout = new ProjectLayout(analysis.program().sources());
    analysis.results().unsettled().forEach(method -> translation.log().report(competing(method)));
    List<OutputFile> components =
        analysis.program().sources().scripts().stream()
            .map(script -> new ComponentWriter(translation, script).write(layout))
            .toList();
    return translation
        .log()
        .finish(
            ImmutableList.<OutputFile>builder()
                .add(new ProjectWriter(translation, engine).write(layout))
                .addAll(components)
                .add(NameTableWriter.write(translation, layout))
                .build());
  }

  private static Diagnostic competing(Symbol.Name method) {
    return Diagnostic.of(
            Code.CHANGED_MEANING,
            method.span(),
            "in Krkal C 3.0 every body of `"
                + method.name()
                + "` gives a result, and the first counts")
        .withHelp("give those that return nothing, or that are not `inherit`, another name");
  }
}
