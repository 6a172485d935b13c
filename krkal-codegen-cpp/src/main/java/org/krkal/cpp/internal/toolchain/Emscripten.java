package org.krkal.cpp.internal.toolchain;

import com.google.common.collect.ImmutableList;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.krkal.cpp.internal.output.BuildLayout;

/**
 * Finds Emscripten, and knows what its link needs. The same objects make either a program for Node
 * or, in place of the shared library, a module for a page.
 */
public final class Emscripten {
  /** What to tell a user for whom {@link #find} finds nothing. */
  public static final String WHY_MISSING =
      "--target web needs Emscripten, and its em++ is neither on PATH nor in EMSDK; on Debian and"
          + " Ubuntu: sudo apt install emscripten; on macOS: brew install emscripten; elsewhere see"
          + " https://emscripten.org/docs/getting_started/downloads.html";

  /** Much faster and smaller than the exceptions that go through JavaScript. */
  static final String EXCEPTIONS = "-fwasm-exceptions";

  /** Debian's Emscripten needs packages from here, where only Debian's own Node looks. */
  private static final String DEBIAN_PACKAGES = "/usr/share/nodejs";

  /** Of two spellings, these are the ones that old and new versions both know. */
  private static final ImmutableList<String> COMMON_FLAGS =
      ImmutableList.of(
          "-sTOTAL_STACK=8MB",
          "-sINITIAL_MEMORY=16MB",
          "-sALLOW_MEMORY_GROWTH",
          "-sWASM_BIGINT",
          "-sLLD_REPORT_UNDEFINED");

  private static final ImmutableList<String> NODE_FLAGS =
      ImmutableList.of(
          "-sENVIRONMENT=node",
          "-sNODERAWFS",
          "-sEXIT_RUNTIME",
          // Otherwise old versions give a path to the fetch of a new Node, which wants an address.
          "-sWASM_ASYNC_COMPILATION=0");

  private static final ImmutableList<String> PAGE_FLAGS =
      ImmutableList.of(
          "--no-entry",
          "-sENVIRONMENT=web",
          "-sMODULARIZE",
          "-sEXPORT_ES6",
          "-sFORCE_FILESYSTEM",
          "-sEXPORTED_RUNTIME_METHODS=FS,ccall");

  private Emscripten() {}

  /** The way to build for the web, if the machine has Emscripten. */
  public static Optional<Builder> find(Environment environment) {
    return SearchPath.of("PATH", environment)
        .locate("em++")
        .or(() -> inSdk(environment))
        .map(program -> new Toolchain(compiler(program), withDebianPackages(environment)));
  }

  private static Optional<Path> inSdk(Environment environment) {
    return environment
        .pathIn("EMSDK")
        .map(sdk -> ImmutableList.of(sdk.resolve("upstream/emscripten")))
        .flatMap(folders -> new SearchPath(environment, folders).locate("em++"));
  }

  /** {@code CXXFLAGS} are meant for another compiler. This one reads {@code EMCC_CFLAGS} itself. */
  private static CppCompiler compiler(Path program) {
    return new CppCompiler(
        ImmutableList.of(program.toString()),
        ImmutableList.of(),
        true,
        Platform.WEB,
        Optional.empty());
  }

  private static Environment withDebianPackages(Environment environment) {
    if (environment.host() != Platform.UNIX
        || !Files.isDirectory(environment.resolve(DEBIAN_PACKAGES))) {
      return environment;
    }
    String own = environment.get("NODE_PATH");
    return environment.with(
        Map.of("NODE_PATH", own.isEmpty() ? DEBIAN_PACKAGES : own + ":" + DEBIAN_PACKAGES));
  }

  /** The script, and then the WebAssembly that it loads. A script names that without escapes. */
  static List<String> outputs(Link.Product product) {
    return product == Link.Product.LIBRARY
        ? List.of("game.js", "game.wasm")
        : List.of("program.cjs", "program.wasm");
  }

  static List<String> linkFlags(Link.Product product, NativeProject project) {
    List<String> flags = new ArrayList<>(COMMON_FLAGS);
    // From -O2 on, the whole program is optimised again, which takes seconds.
    flags.add(project.release() ? "-O2" : "-O1");
    if (project.debug()) {
      flags.add("-g");
    } else if (!project.release()) {
      // Below -O2, old versions keep the names of functions, which are a third of a small game.
      flags.add("-Wl,--strip-all");
    }
    if (product == Link.Product.LIBRARY) {
      flags.addAll(PAGE_FLAGS);
    } else {
      flags.addAll(NODE_FLAGS);
      flags.addAll(List.of("--pre-js", nodePrelude(project).toString()));
    }
    return flags;
  }

  static Path nodePrelude(NativeProject project) {
    return project.folder().resolve(BuildLayout.NODE_PRELUDE);
  }
}
