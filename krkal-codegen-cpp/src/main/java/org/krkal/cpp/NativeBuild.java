package org.krkal.cpp;

import static java.util.stream.Collectors.joining;

import com.google.common.collect.ImmutableList;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.krkal.compiler.backend.Linker;
import org.krkal.compiler.ir.Program;
import org.krkal.cpp.internal.toolchain.Builder;
import org.krkal.cpp.internal.toolchain.BuilderSearch;
import org.krkal.cpp.internal.toolchain.Emscripten;
import org.krkal.cpp.internal.toolchain.Environment;
import org.krkal.cpp.internal.toolchain.ExternErrors;
import org.krkal.cpp.internal.toolchain.NativeProject;
import org.krkal.lexer.diag.Diagnostic;
import org.krkal.lexer.diag.Outcome;

/**
 * Turns the output of {@link CppGenerator} into a shared library and an executable, by calling the
 * C++ compiler directly, or through CMake for Visual C++. Only what has changed is compiled or
 * linked again. This is the back end's linker alone; {@code KrkalBuild} runs a whole build.
 */
public final class NativeBuild {
  private static final int MOST_LINES_SHOWN = 40;

  private final Builder builder;

  /** Told of each finished step of a build, from any thread. */
  @FunctionalInterface
  public interface Progress {
    /** {@code done} of {@code total} steps are finished. */
    void update(int done, int total);
  }

  /**
   * Finds the compiler that {@code CXX} names, or else {@code c++}, {@code g++} or {@code clang++},
   * or else Visual Studio.
   *
   * @param environment the variables of the process
   * @throws ToolchainException if there is none
   */
  public NativeBuild(Map<String, String> environment) throws ToolchainException {
    this(Path.of(""), environment, new CppOptions(Additions.NONE));
  }

  NativeBuild(Path workingFolder, Map<String, String> variables, CppOptions options)
      throws ToolchainException {
    Environment environment = new Environment(workingFolder.toAbsolutePath(), variables);
    builder =
        options.isForWeb()
            ? Emscripten.find(environment)
                .orElseThrow(() -> new ToolchainException(Emscripten.WHY_MISSING))
            : find(new BuilderSearch(environment), options.wantsCMake());
  }

  private static Builder find(BuilderSearch search, boolean wantsCMake) throws ToolchainException {
    return search
        .find(wantsCMake)
        .orElseThrow(() -> new ToolchainException(search.whyMissing(wantsCMake)));
  }

  /**
   * What to build.
   *
   * @param title the name of the executable and the library
   * @param files the output of {@link CppGenerator}, which {@code folder} must hold
   * @param libraries those of its {@link Additions}
   * @param program asked for only to place the errors in extern bodies
   */
  public record Request(
      String title,
      boolean release,
      Map<String, String> files,
      List<String> libraries,
      Path folder,
      Supplier<Program> program) {}

  /**
   * Builds what is out of date.
   *
   * @return the executable; or nothing, with the errors in the program's extern bodies
   * @throws ToolchainException if the compiler fails for any other reason
   */
  public Outcome<Optional<Path>> build(Request request, Progress progress) throws IOException {
    Linker.Context context =
        new Linker.Context(
            request.title(),
            request.release(),
            false,
            request.folder(),
            request.files(),
            Path.of(""),
            Map.of(),
            request.program(),
            unwatched -> {},
            progress::update);
    return link(context, false, List.of(), request.libraries());
  }

  Outcome<Optional<Path>> link(
      Linker.Context context, boolean debug, List<Path> headerFolders, List<String> libraries)
      throws IOException {
    NativeProject project =
        new NativeProject(
            context.projectName(),
            context.release(),
            debug,
            !context.onlyToRun(),
            context.folder().toRealPath(),
            context.files(),
            headerFolders,
            libraries);
    Builder.Result result = builder.build(project, context.inputs(), context.progress());
    if (result.complaints().isEmpty()) {
      Path executable = context.folder().toAbsolutePath().resolve(result.executable());
      return new Outcome<>(Optional.of(executable), ImmutableList.of());
    }
    String printed = String.join("\n", result.complaints());
    ImmutableList<Diagnostic> errors = ExternErrors.explain(printed, context.program().get());
    if (errors.isEmpty()) {
      throw new ToolchainException(
          builder.failure()
              + ". It printed:\n"
              + printed.lines().limit(MOST_LINES_SHOWN).collect(joining("\n")));
    }
    return new Outcome<>(Optional.empty(), errors);
  }
}
