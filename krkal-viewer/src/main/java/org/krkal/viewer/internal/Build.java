package org.krkal.viewer.internal;

import com.google.common.collect.ImmutableList;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.krkal.compiler.Compilation;
import org.krkal.compiler.backend.GeneratorContext;
import org.krkal.compiler.ir.Program;
import org.krkal.compiler.model.SourceUnit;
import org.krkal.cpp.CppGenerator;
import org.krkal.cpp.NativeBuild;
import org.krkal.filesystem.BundledText;
import org.krkal.filesystem.Fingerprint;
import org.krkal.filesystem.OutputFolder;
import org.krkal.lexer.diag.DiagnosticLog;
import org.krkal.lexer.diag.Outcome;
import org.krkal.viewer.Viewer;

/** One version of the game, built around the viewer's own {@code main}. */
public record Build(Path executable, Compilation compilation) {
  private static final String HEADER_FOLDER = "krkal-viewer/";
  private static final ImmutableList<String> HEADERS =
      ImmutableList.of("session.h", "describe.h", "map_mirror.h", "json.h");

  /** Builds {@code compilation}; nothing if it has errors. */
  public static Outcome<Optional<Build>> of(Compilation compilation, Viewer.Settings settings)
      throws IOException {
    DiagnosticLog log = new DiagnosticLog();
    Optional<Program> program = log.take(compilation.program());
    if (program.isEmpty()) {
      return log.finish(Optional.empty());
    }
    GeneratorContext context = new GeneratorContext(program.get(), settings.release());
    Map<String, String> files =
        withHost(
            settings
                .additions()
                .addTo(new CppGenerator().generate(context), context.projectName()));
    try (OutputFolder folder = OutputFolder.open(settings.folder())) {
      folder.update(files);
      NativeBuild.Request request =
          new NativeBuild.Request(
              context.projectName(),
              settings.release(),
              files,
              settings.additions().libraries(),
              settings.folder(),
              program::get);
      Optional<Path> executable =
          log.take(new NativeBuild(settings.environment()).build(request, (done, total) -> {}));
      return log.finish(executable.map(file -> new Build(file, compilation)));
    }
  }

  private static Map<String, String> withHost(Map<String, String> generated) {
    Map<String, String> headers = new TreeMap<>();
    HEADERS.forEach(
        name -> headers.put(HEADER_FOLDER + name, BundledText.read(Build.class, "host/" + name)));
    Map<String, String> files = new TreeMap<>(generated);
    files.putAll(headers);
    // Objects are cached by the text of their source, which must therefore depend on its headers.
    files.put(
        CppGenerator.MAIN_FILE,
        BundledText.read(Build.class, "host/main.cpp")
            + "// "
            + new Fingerprint().addAll(headers)
            + "\n");
    return files;
  }

  Program program() {
    return compilation.program().value().orElseThrow();
  }

  /** The text of a line that a run-time error names. */
  Optional<String> sourceLine(String path, int line) {
    return program().types().units().stream()
        .map(SourceUnit::file)
        .filter(
            file ->
                file.toString().equals(path)
                    && line > 0
                    && line <= file.lineOf(file.text().length()))
        .findFirst()
        .map(file -> file.line(line));
  }
}
