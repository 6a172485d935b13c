package org.krkal.compiler.backend;

import java.nio.file.Path;
import java.util.List;

/** The step of a back end that says how to run its product. */
@FunctionalInterface
public interface Launcher {
  /** The words of the command that runs it. */
  List<String> command(Context context);

  /**
   * What a launcher is given.
   *
   * @param product what the {@link Linker} made, or the build folder if there is none
   * @param options the options of the run that were given, such as {@code --fast} and {@code
   *     --turns=9}
   * @param arguments the program's own
   */
  record Context(Path product, List<String> options, List<String> arguments) {}
}
