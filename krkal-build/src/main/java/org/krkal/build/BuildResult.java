package org.krkal.build;

import com.google.common.collect.ImmutableList;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.krkal.compiler.Compilation;
import org.krkal.compiler.backend.Launcher;
import org.krkal.lexer.diag.Diagnostic;

/**
 * How a build ended.
 *
 * @param succeeded false if there is an error, or a warning that the request denies
 * @param product what the back end linked, or else the build folder; empty if nothing was built
 * @param launcher the back end's, if it has one
 */
public record BuildResult(
    boolean succeeded,
    ImmutableList<Diagnostic> reports,
    Compilation compilation,
    Optional<Path> product,
    Optional<Launcher> launcher) {
  /**
   * The command that runs the product. A successful build for {@link Goal#RUNNABLE} has one.
   *
   * @param options those of {@code krkalc run}, such as {@code --fast} and {@code --turns=9}
   * @param arguments the program's own
   */
  public Optional<List<String>> command(List<String> options, List<String> arguments) {
    return product
        .map(made -> new Launcher.Context(made, options, arguments))
        .flatMap(context -> launcher.map(steps -> steps.command(context)));
  }

  /** The same for a debugger, if the back end knows one. */
  public Optional<List<String>> debugCommand(List<String> options, List<String> arguments) {
    return product
        .map(made -> new Launcher.Context(made, options, arguments))
        .flatMap(context -> launcher.flatMap(steps -> steps.debugCommand(context)));
  }
}
