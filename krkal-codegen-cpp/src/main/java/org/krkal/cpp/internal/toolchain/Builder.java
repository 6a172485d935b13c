package org.krkal.cpp.internal.toolchain;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;

/** A way to compile and link what is out of date in a build folder. */
public sealed interface Builder permits Toolchain, CMakeBuild {
  /**
   * How a build ended.
   *
   * @param executable its name in the build folder, unless there are complaints
   * @param complaints what the tools printed for each step that they refused
   */
  record Result(String executable, List<String> complaints) {}

  /**
   * Builds the executable, and the library if that is wanted.
   *
   * @param watcher told of each path outside the build folder that the result depends on
   * @param progress told how many of how many steps are done
   */
  Result build(NativeProject project, Consumer<Path> watcher, BiConsumer<Integer, Integer> progress)
      throws IOException;

  /** What to say before complaints that are not about the user's program. */
  String failure();
}
