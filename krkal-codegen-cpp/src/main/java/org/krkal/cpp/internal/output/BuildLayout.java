package org.krkal.cpp.internal.output;

import com.google.common.collect.ImmutableList;
import java.util.stream.Stream;

/** Where things are in a build folder. The prefix keeps a project's own name from colliding. */
public final class BuildLayout {
  /** The C++ that is generated from the project. */
  public static final String GENERATED = "krkal-generated/";

  /** The stem of the one generated file that a default build optimises. */
  public static final String OPTIMISED = "optimised";

  /** The runtime's sources; also the one include folder. */
  public static final String RUNTIME = "krkal-runtime/";

  /** The user's own C++. */
  public static final String ADDED = "krkal-added/";

  /** Includes each of the user's headers. The runtime's {@code extern_prelude.h} looks for it. */
  public static final String ADDED_HEADERS = ADDED + "krkal-headers.inc";

  /** The linker script that limits what the library exports. */
  public static final String EXPORTS = RUNTIME + "exports.map";

  /** The scripts for GDB, in a debug build. */
  public static final String GDB = GENERATED + "gdb/";

  /** The start of the program for Node, in a build for the web. */
  public static final String NODE_PRELUDE = GENERATED + "node-prelude.cjs";

  /** The project for CMake. */
  public static final String CMAKE = "CMakeLists.txt";

  /** Object files, and the notes of what went into them. */
  public static final String OBJECTS = "krkal-objects/";

  /** The one source that is in the executable but not in the library. */
  public static final String MAIN = RUNTIME + "main.cpp";

  /** The flags that the meaning of generated code depends on, for GCC and Clang. */
  public static final ImmutableList<String> SEMANTIC_FLAGS =
      ImmutableList.of(
          // A recursion that never ends must overflow the stack, not turn into a loop.
          "-fno-optimize-sibling-calls",
          // Doubles must round the same way on every processor.
          "-ffp-contract=off");

  /**
   * The flags that let GCC and Clang make instructions of {@code sqrt} and {@code floor}. They
   * change no value, and Krkal C sees neither {@code errno} nor the processor's exception flags.
   */
  public static final ImmutableList<String> MATH_FLAGS =
      ImmutableList.of("-fno-math-errno", "-fno-trapping-math");

  private BuildLayout() {}

  /** Whether a path lies in one of the folders that hold nothing but what the back end wrote. */
  public static boolean isInSourceFolder(String path) {
    return Stream.of(GENERATED, RUNTIME, ADDED).anyMatch(path::startsWith);
  }

  /** Whether a file is given to the C++ compiler, rather than included by one that is. */
  public static boolean isCompiled(String path) {
    return Stream.of(".cpp", ".cc", ".cxx").anyMatch(path::endsWith)
        && !path.startsWith(RUNTIME + "krkal/");
  }
}
