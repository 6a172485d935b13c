package org.krkal.compiler.backend;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** The step of a back end that says how to run its product. */
@FunctionalInterface
public interface Launcher {
  /** The words of the command that runs it. */
  List<String> command(Context context);

  /**
   * The words of the command that opens it in a debugger. {@code krkalc debug} asks for them, after
   * a build with the back end's option {@code debug}.
   */
  default Optional<List<String>> debugCommand(Context context) {
    return Optional.empty();
  }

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
