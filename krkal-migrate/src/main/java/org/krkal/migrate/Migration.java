package org.krkal.migrate;

import static com.google.common.collect.ImmutableList.toImmutableList;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Streams;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Supplier;
import org.krkal.compiler.backend.Workers;
import org.krkal.compiler.library.ComponentProvider.Component;
import org.krkal.filesystem.SourceFile;
import org.krkal.lexer.diag.DiagnosticLog;
import org.krkal.lexer.diag.Outcome;
import org.krkal.lexer.format.SourceFormatter;
import org.krkal.migrate.internal.analyze.Analysis;
import org.krkal.migrate.internal.bind.Bindings;
import org.krkal.migrate.internal.bind.ProgramBinder;
import org.krkal.migrate.internal.declare.ProgramCollector;
import org.krkal.migrate.internal.emit.Emitter;
import org.krkal.migrate.internal.emit.OutputFile;
import org.krkal.migrate.internal.load.ScriptLoader;
import org.krkal.migrate.internal.load.Sources;
import org.krkal.migrate.internal.model.Program;
import org.krkal.migrate.internal.verify.UsualWarnings;
import org.krkal.migrate.internal.verify.Verifier;

/**
 * Translates a script in Krkal C 2.0, and all that it includes, to a project in Krkal C 3.0.
 *
 * <pre>load ─ declare ─ bind ─ analyze ─ emit ─ verify and format</pre>
 *
 * <p>A phase runs only if those before it have found no error.
 */
public final class Migration {
  private Migration() {}

  /**
   * Migrates {@code script} in memory. There is a project exactly if there is no error, and that
   * project compiles.
   *
   * @throws IOException if {@code script} cannot be read
   */
  public static Outcome<Optional<MigratedProject>> of(Path script) throws IOException {
    return migrate(script, Optional.empty());
  }

  /**
   * As {@link #of}, for a project that includes {@code engine} and leaves the start to it. The
   * project has no {@code @Main}. The engine calls {@code @Krkal2.MakeGlobals}, and then gives the
   * class-typed globals their objects.
   */
  public static Outcome<Optional<MigratedProject>> forEngine(Path script, Component engine)
      throws IOException {
    return migrate(script, Optional.of(engine));
  }

  private static Outcome<Optional<MigratedProject>> migrate(Path script, Optional<Component> engine)
      throws IOException {
    DiagnosticLog log = new DiagnosticLog();
    Sources sources = log.take(ScriptLoader.load(script));
    Optional<Program> program =
        unlessFailed(log, sources).map(ProgramCollector::collect).map(log::take);
    Optional<Analysis> analysis =
        program.filter(whole -> !log.hasErrors()).flatMap(whole -> analyse(whole, log));
    if (analysis.isEmpty()) {
      return log.finish(Optional.empty());
    }
    ImmutableList<OutputFile> files = log.take(Emitter.emit(analysis.get(), engine));
    if (log.hasErrors()) {
      return log.finish(Optional.empty());
    }
    // The verifier gets the lines as emitted, which it can trace back, so it need not wait.
    Supplier<ImmutableList<String>> formatted =
        Workers.begin(() -> files.stream().map(Migration::formatted).collect(toImmutableList()));
    UsualWarnings warnings = log.take(Verifier.verify(files));
    ImmutableMap.Builder<String, String> texts = ImmutableMap.builder();
    Streams.forEachPair(
        files.stream().map(OutputFile::name),
        formatted.get().stream(),
        (name, text) -> texts.put(name, warnings.allowIn(name, text)));
    return log.finish(unlessFailed(log, project(analysis.get(), texts.buildOrThrow())));
  }

  private static Optional<Analysis> analyse(Program program, DiagnosticLog log) {
    Bindings bindings = log.take(ProgramBinder.bind(program));
    return unlessFailed(log, bindings).map(bound -> Analysis.of(program, bound));
  }

  private static <T> Optional<T> unlessFailed(DiagnosticLog log, T result) {
    return log.hasErrors() ? Optional.empty() : Optional.of(result);
  }

  private static String formatted(OutputFile file) {
    SourceFile source = new SourceFile(Path.of(file.name()), file.text());
    return file.origins().isEmpty() ? file.text() : SourceFormatter.format(source).value();
  }

  private static MigratedProject project(Analysis analysis, ImmutableMap<String, String> texts) {
    return new MigratedProject(
        texts.keySet().asList().get(0),
        texts,
        analysis.program().sources().scripts().stream()
            .map(script -> script.file().path())
            .collect(toImmutableList()),
        analysis.engineServices());
  }
}
