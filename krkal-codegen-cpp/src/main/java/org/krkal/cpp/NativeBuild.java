package org.krkal.cpp;

import com.google.common.collect.ImmutableList;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.krkal.compiler.ir.Program;
import org.krkal.cpp.internal.toolchain.BuildPlan;
import org.krkal.cpp.internal.toolchain.CppCompiler;
import org.krkal.cpp.internal.toolchain.ExternErrors;
import org.krkal.cpp.internal.toolchain.Platform;
import org.krkal.cpp.internal.toolchain.Step;
import org.krkal.cpp.internal.toolchain.StepRunner;
import org.krkal.lexer.diag.Outcome;

/**
 * Turns the output of {@link CppGenerator} into a shared library and an executable, by calling the
 * C++ compiler directly. Only what has changed is compiled or linked again.
 */
public final class NativeBuild {
  private final CppCompiler compiler;
  private final Optional<Path> cacheFolder;

  /** Told of each finished step of a build, from any thread. */
  @FunctionalInterface
  public interface Progress {
    /** {@code done} of {@code total} steps are finished. */
    void update(int done, int total);
  }

  /**
   * Finds the compiler that {@code CXX} names, or else {@code c++}, {@code g++} or {@code clang++}.
   *
   * @param environment the variables of the process
   * @throws ToolchainException if there is none
   */
  public NativeBuild(Map<String, String> environment) throws ToolchainException {
    compiler = CppCompiler.find(environment);
    cacheFolder = Platform.current().cacheFolder(environment);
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
    BuildPlan plan = new BuildPlan(compiler, cacheFolder, request);
    List<Step> compiling = plan.missingObjects();
    List<Step> linking = plan.staleOutputs();
    StepRunner runner = new StepRunner(compiling.size() + linking.size(), progress);
    List<String> complaints = runner.run(compiling);
    if (complaints.isEmpty()) {
      plan.forgetOutputs(linking);
      complaints = runner.run(linking);
    }
    if (!complaints.isEmpty()) {
      return new Outcome<>(
          Optional.empty(),
          ExternErrors.explain(String.join("\n", complaints), request.program().get()));
    }
    plan.recordOutputs();
    return new Outcome<>(Optional.of(plan.executable()), ImmutableList.of());
  }
}
