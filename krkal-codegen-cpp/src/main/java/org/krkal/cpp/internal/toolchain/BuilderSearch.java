package org.krkal.cpp.internal.toolchain;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * Decides how to build on a machine. A compiler that takes the flags of GCC is called directly, and
 * Visual C++ is left to CMake.
 */
public final class BuilderSearch {
  private static final Duration PATIENCE = Duration.ofSeconds(30);
  private static final String VSWHERE = "Microsoft Visual Studio/Installer/vswhere.exe";
  private static final String CMAKE_COMPONENT = "Microsoft.VisualStudio.Component.VC.CMake.Project";
  private static final String BUNDLED_CMAKE =
      "Common7/IDE/CommonExtensions/Microsoft/CMake/CMake/bin/cmake.exe";

  private final Environment environment;
  private final Function<List<String>, String> ask;
  private final Optional<CppCompiler> compiler;

  /** A search of the machine that {@code environment} describes. */
  public BuilderSearch(Environment environment) {
    this(environment, command -> answerOf(command, environment));
  }

  /** {@code ask} gives what a command prints, or nothing if it fails. */
  BuilderSearch(Environment environment, Function<List<String>, String> ask) {
    this.environment = environment;
    this.ask = ask;
    this.compiler = CppCompiler.find(environment);
  }

  /** The way to build, if the machine has the tools for one. */
  public Optional<Builder> find(boolean wantsCMake) {
    if (lacksNamedCompiler()) {
      return Optional.empty();
    }
    if (wantsCMake || needsCMake()) {
      return cmake().map(program -> new CMakeBuild(program, compiler, environment));
    }
    return compiler.map(found -> new Toolchain(found, environment));
  }

  /** What to tell a user for whom {@link #find} finds nothing. */
  public String whyMissing(boolean wantsCMake) {
    if (lacksNamedCompiler() || (compiler.isEmpty() && !wantsCMake)) {
      return CppCompiler.whyMissing(environment);
    }
    String need =
        wantsCMake
            ? "--cmake needs CMake"
            : compiler.orElseThrow().command().get(0)
                + " works as Visual C++ does, so it needs CMake";
    return need + ", which was not found; install CMake 3.18 or later, and put it on PATH";
  }

  private boolean lacksNamedCompiler() {
    return compiler.isEmpty() && !environment.get("CXX").isBlank();
  }

  private boolean needsCMake() {
    boolean isWindows = environment.host() == Platform.WINDOWS;
    return compiler
        .map(found -> found.takesMsvcFlags() || (isWindows && buildsForMsvc(found)))
        .orElse(isWindows);
  }

  /** LLVM's own Clang for Windows takes the flags of GCC, but uses Visual Studio's linker. */
  private boolean buildsForMsvc(CppCompiler found) {
    return found.isClang()
        && ask.apply(found.call(List.of(), List.of("-dumpmachine"))).contains("msvc");
  }

  private Optional<Path> cmake() {
    return SearchPath.of("PATH", environment).locate("cmake").or(this::cmakeOfVisualStudio);
  }

  /** Visual Studio puts its tools on the path only in its own prompt. */
  private Optional<Path> cmakeOfVisualStudio() {
    return environment
        .pathIn("ProgramFiles(x86)")
        .flatMap(programs -> environment.file(programs + "/" + VSWHERE))
        .flatMap(this::newestVisualStudio)
        .flatMap(home -> environment.file(home + "/" + BUNDLED_CMAKE));
  }

  private Optional<String> newestVisualStudio(Path vswhere) {
    List<String> command =
        List.of(
            vswhere.toString(),
            "-latest",
            "-prerelease",
            "-utf8",
            "-products",
            "*",
            "-requires",
            CMAKE_COMPONENT,
            "-property",
            "installationPath");
    return ask.apply(command).lines().findFirst();
  }

  private static String answerOf(List<String> command, Environment environment) {
    try (Tools tools = new Tools(environment)) {
      Tools.Reply reply = tools.ask(command, PATIENCE);
      return reply.status() == 0 ? reply.printed() : "";
    } catch (IOException cannotStart) {
      return "";
    }
  }
}
