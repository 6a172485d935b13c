package org.krkal.cli.internal;

import com.google.common.collect.ImmutableMap;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.krkal.compiler.backend.GeneratorContext;
import org.krkal.compiler.backend.ICodeGenerator;
import org.krkal.compiler.ir.Program;
import org.krkal.cpp.CppGenerator;
import org.krkal.cpp.NativeBuild;
import org.krkal.filesystem.OutputFolder;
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

  @Option(names = "--release", description = "Optimise. The build takes longer.")
  private boolean release;

  @Option(
      names = "--backend",
      paramLabel = "NAME",
      description = "The code generator. The default is cpp.")
  private String backend = CppGenerator.NAME;

  boolean makesExecutable() {
    return !emitOnly && backend.equals(CppGenerator.NAME);
  }

  /**
   * Gives the executable, or the folder if there is to be none; nothing if the program has errors.
   */
  Optional<Path> build(Shell shell) throws IOException {
    ICodeGenerator generator = generator();
    Optional<Program> program = project.accept(project.compile(shell).program(), shell);
    if (program.isEmpty()) {
      return Optional.empty();
    }
    GeneratorContext context = new GeneratorContext(program.get(), release);
    ImmutableMap<String, String> files = generator.generate(context);
    Path folder = output != null ? output : Path.of("build", context.projectName());
    try (OutputFolder target = OutputFolder.open(folder)) {
      target.update(files);
      return makesExecutable()
          ? project.accept(compileNatively(context, files, folder, shell), shell)
          : Optional.of(folder);
    }
  }

  private static Outcome<Optional<Path>> compileNatively(
      GeneratorContext context, Map<String, String> files, Path folder, Shell shell)
      throws IOException {
    try (ProgressLine progress = new ProgressLine(shell)) {
      return new NativeBuild(shell.environment()).build(context, files, folder, progress);
    }
  }

  private ICodeGenerator generator() throws IOException {
    ImmutableMap<String, ICodeGenerator> installed =
        ICodeGenerator.installed(Thread.currentThread().getContextClassLoader());
    ICodeGenerator generator = installed.get(backend);
    if (generator == null) {
      throw new IOException(
          "there is no back end `"
              + backend
              + "`; the back ends are "
              + String.join(", ", installed.keySet()));
    }
    return generator;
  }
}
