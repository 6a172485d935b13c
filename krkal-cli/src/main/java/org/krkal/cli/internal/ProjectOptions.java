package org.krkal.cli.internal;

import com.google.common.collect.ImmutableList;
import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.krkal.build.BuildRequest;
import org.krkal.classic.ClassicGame;
import org.krkal.compiler.Compilation;
import org.krkal.compiler.model.SourceUnit;
import org.krkal.compiler.model.TypeInformation;
import org.krkal.lexer.diag.Diagnostic;
import org.krkal.lexer.diag.Outcome;
import org.krkal.lexer.diag.UsageException;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;

/** The project that a command works on, and the options for compiling it. */
final class ProjectOptions {
  @Parameters(
      index = "0",
      arity = "0..1",
      paramLabel = "PROJECT",
      description = "The project file, such as Game.kcp. The default is the folder's only one.")
  private @Nullable String first;

  @Mixin private CompilerOptions compiler = new CompilerOptions();

  /**
   * The operands after the project. Since that may be left out, {@code isOperand} says whether the
   * first word is one of them. Call this before anything else.
   */
  List<String> takeOperands(List<String> later, Predicate<String> isOperand) {
    if (first == null || ProjectFiles.isSourceName(first) || !isOperand.test(first)) {
      return later;
    }
    List<String> all = ImmutableList.<String>builder().add(first).addAll(later).build();
    first = null;
    return all;
  }

  /** As {@link #takeOperands}, for the arguments of a game. */
  List<String> takeProgramArguments(List<String> later, CommandSpec command, Shell shell)
      throws UsageException {
    List<String> words = command.commandLine().getParseResult().originalArgs();
    int afterDashes = words.contains("--") ? words.size() - words.indexOf("--") - 1 : 0;
    boolean startsAfterDashes = afterDashes > later.size();
    Path here = Path.of("");
    boolean hasProject =
        startsAfterDashes
            && (!ProjectFiles.in(shell.locate(here)).isEmpty()
                || ProjectFiles.isClassic(here, shell));
    return takeOperands(later, word -> hasProject);
  }

  Path path(Shell shell) throws UsageException {
    return ProjectFiles.at(named(), shell);
  }

  /** The game, if the command names the folder of Krkal 2 or of one of its levels. */
  Optional<ClassicGame> classicGame(Shell shell) throws IOException, UsageException {
    return ClassicBuilds.gameAt(named(), shell);
  }

  private Path named() throws UsageException {
    try {
      return Path.of(first == null ? "" : first);
    } catch (InvalidPathException refused) {
      throw new UsageException("`" + first + "` cannot be the name of a file", refused);
    }
  }

  BuildRequest.Builder request(Shell shell) throws UsageException {
    return request(path(shell), shell);
  }

  BuildRequest.Builder request(Path project, Shell shell) {
    return compiler.request(project, shell);
  }

  Compilation compile(Shell shell) throws IOException, UsageException {
    return compiler.compile(path(shell), shell);
  }

  void print(List<Diagnostic> reports, Shell shell) {
    compiler.print(reports, shell);
  }

  /**
   * Prints the diagnostics of {@code outcome}, and gives its value unless they stop the command.
   */
  <T> Optional<T> accept(Outcome<Optional<T>> outcome, Shell shell) {
    return compiler.accept(outcome, shell);
  }

  Optional<TypeInformation> acceptTypes(Compilation compilation, Shell shell) {
    return compiler.acceptTypes(compilation, shell);
  }

  Optional<ImmutableList<SourceUnit>> acceptFiles(Compilation compilation, Shell shell) {
    return accept(compilation.files().map(Optional::of), shell)
        .filter(units -> !compilation.files().hasErrors());
  }
}
