package org.krkal.compiler.backend;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.krkal.compiler.ir.Program;
import org.krkal.lexer.diag.Outcome;

/** The step of a back end that turns its generated files into a finished product. */
@FunctionalInterface
public interface Linker {
  /**
   * Makes the product, or finds that it is up to date. No other build uses the folder meanwhile. An
   * interrupt of the calling thread should end it.
   *
   * @return the product's path; or nothing, with the errors in the program that prevent it
   * @throws IOException if a tool is missing, or fails for a reason that is not in the program
   */
  Outcome<Optional<Path>> link(Context context) throws IOException;

  /**
   * What a linker is given.
   *
   * @param onlyToRun whether all that the {@link Launcher} does not need may be left out
   * @param files the text of each file in {@code folder}, by its relative path
   * @param workingFolder where the tools that it calls are to run
   * @param environment the variables for those tools
   * @param program costly if the build has found its files up to date, so ask only at need
   * @param inputs takes each other file that the product depends on
   * @param progress takes how many of how many steps are done, from any thread
   */
  record Context(
      String projectName,
      boolean release,
      boolean onlyToRun,
      Path folder,
      Map<String, String> files,
      Path workingFolder,
      Map<String, String> environment,
      Supplier<Program> program,
      Consumer<Path> inputs,
      BiConsumer<Integer, Integer> progress) {}
}
