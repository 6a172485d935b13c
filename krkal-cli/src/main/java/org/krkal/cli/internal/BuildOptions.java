package org.krkal.cli.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.krkal.compiler.Compilation;
import org.krkal.compiler.backend.GeneratorContext;
import org.krkal.compiler.backend.ICodeGenerator;
import org.krkal.compiler.backend.Workers;
import org.krkal.compiler.ir.Program;
import org.krkal.cpp.Additions;
import org.krkal.cpp.CppGenerator;
import org.krkal.cpp.NativeBuild;
import org.krkal.filesystem.OutputFolder;
import org.krkal.inspect.TypesFile;
import org.krkal.lexer.diag.Outcome;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options of a build, and the build that they describe. */
final class BuildOptions {
  @Mixin private ProjectOptions project = new ProjectOptions();

  @Option(
      names = "-o",
      paramLabel = "DIR",
      description = "Write to DIR. The default is build/NAME.")
  private @Nullable Path output;

  @Option(
      names = "--emit-only",
      description = "Write the sources, but do not call the C++ compiler.")
  private boolean emitOnly;

  @Mixin private NativeOptions nativeOptions = new NativeOptions();

  @Option(
      names = "--backend",
      paramLabel = "NAME",
      description = "The code generator. The default is cpp.")
  private String backend = CppGenerator.NAME;

  @Mixin private Plugins plugins = new Plugins();

  ProjectOptions project() {
    return project;
  }

  boolean makesExecutable() {
    return !emitOnly && backend.equals(CppGenerator.NAME);
  }

  ICodeGenerator generator() throws IOException {
    return plugins.generator(backend);
  }

  /**
   * Gives the executable, or the folder if there is to be none; nothing if the program has errors.
   */
  Optional<Path> build(
      ICodeGenerator generator, Compilation compilation, Timings timings, Shell shell)
      throws IOException {
    Path folder = output != null ? output : Path.of("build", project.title());
    InputStamp stamp = new InputStamp(compilation.files().value(), settings(compilation));
    // A plug-in may have changed, or may read more than the sources.
    if (plugins.isEmpty() && !compilation.files().hasErrors() && OutputFolder.isOutput(folder)) {
      try (OutputFolder target = OutputFolder.open(folder)) {
        Map<String, String> previous = stamp.isOn(target) ? target.read() : Map.of();
        timings.finish("look for changes");
        if (stamp.vouchesFor(previous)) {
          return compileNatively(compilation, previous, folder, timings, shell);
        }
      }
    }
    compilation.types();
    timings.finish("declarations");
    Optional<Program> program = project.accept(compilation.program(), shell);
    timings.finish("bodies");
    if (program.isEmpty()) {
      return Optional.empty();
    }
    Map<String, String> files = generate(generator, program.get(), compilation);
    timings.finish("generate");
    try (OutputFolder target = OutputFolder.open(folder)) {
      // A build with warnings gets no stamp, so that the next one shows them again.
      target.update(compilation.program().diagnostics().isEmpty() ? stamp.addTo(files) : files);
      timings.finish("write");
      return compileNatively(compilation, files, folder, timings, shell);
    }
  }

  /** All that decides a build's outcome besides the sources and the compiler. */
  private String settings(Compilation compilation) throws IOException {
    Additions additions = nativeOptions.additions();
    return List.of(
            backend,
            nativeOptions.release(),
            additions.files(),
            additions.libraries(),
            plugins.isEmpty(),
            project.refusesExterns(),
            // Turning records into text takes a cold JVM long, so the usual dialect is left out.
            project.hasDialect() ? compilation.dialect() : "")
        .toString();
  }

  private Map<String, String> generate(
      ICodeGenerator generator, Program program, Compilation compilation) throws IOException {
    // A generator starts with whole-program decisions, which leave a core free for this.
    Supplier<String> types =
        Workers.begin(() -> TypesFile.text(program.types(), compilation.inclusions()));
    Map<String, String> files =
        new TreeMap<>(
            plugins.generate(generator, new GeneratorContext(program, nativeOptions.release())));
    if (backend.equals(CppGenerator.NAME)) {
      files = nativeOptions.additions().addTo(files, project.title());
    }
    files.put(TypesFile.nameFor(program.types()), types.get());
    return files;
  }

  private Optional<Path> compileNatively(
      Compilation compilation, Map<String, String> files, Path folder, Timings timings, Shell shell)
      throws IOException {
    if (!makesExecutable()) {
      return Optional.of(folder);
    }
    Outcome<Optional<Path>> outcome;
    try (ProgressLine progress = new ProgressLine(shell)) {
      NativeBuild.Request request =
          new NativeBuild.Request(
              project.title(),
              nativeOptions.release(),
              files,
              nativeOptions.additions().libraries(),
              folder,
              () -> compilation.program().value().orElseThrow());
      outcome = new NativeBuild(shell.environment()).build(request, progress);
    }
    timings.finish("compile and link C++");
    return project.accept(outcome, shell);
  }
}
