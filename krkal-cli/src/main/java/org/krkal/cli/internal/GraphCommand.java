package org.krkal.cli.internal;

import com.google.common.collect.ImmutableList;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.krkal.compiler.Compilation;
import org.krkal.compiler.model.SourceUnit;
import org.krkal.compiler.model.TypeInformation;
import org.krkal.inspect.Diagram;
import org.krkal.inspect.QueryException;
import org.krkal.lexer.diag.UsageException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code krkalc graph}. */
@Command(description = "Draw the order of names, or the includes, as DOT or Mermaid.")
final class GraphCommand implements Callable<Integer> {
  private final Shell shell;
  @Mixin private ProjectOptions project = new ProjectOptions();

  @Parameters(
      index = "1",
      arity = "0..1",
      paramLabel = "WHAT",
      description = "names (the default) or includes.")
  private @Nullable String subject;

  @Option(names = "--format", paramLabel = "FORMAT", description = "dot (the default) or mermaid.")
  private Format format = Format.DOT;

  @Option(
      names = "--focus",
      paramLabel = "NAME",
      description = "Only this name or file, and what is above and below it.")
  private List<String> focus = new ArrayList<>();

  @Option(
      names = "--kind",
      paramLabel = "KIND",
      description = "Only names of this kind, such as class or method.")
  private List<String> kinds = new ArrayList<>();

  @Option(names = "--library", description = "Draw the standard library too.")
  private boolean library;

  private enum What {
    NAMES,
    INCLUDES
  }

  private enum Format {
    DOT,
    MERMAID
  }

  GraphCommand(Shell shell) {
    this.shell = shell;
  }

  @Override
  public Integer call() throws IOException, UsageException, QueryException {
    List<String> words =
        project.takeOperands(
            subject == null ? List.of() : List.of(subject),
            word -> subject == null && Choices.isMeant(What.class, word, shell));
    What what = words.isEmpty() ? What.NAMES : Choices.first(What.class, words, "what to draw");
    Optional<Diagram> diagram =
        draw(what, project.compile(shell), new Diagram.Filter(focus, kinds, library));
    diagram.map(format == Format.DOT ? Diagram::dot : Diagram::mermaid).ifPresent(shell::print);
    return ExitStatus.of(diagram);
  }

  private Optional<Diagram> draw(What what, Compilation compilation, Diagram.Filter filter)
      throws QueryException {
    if (what == What.INCLUDES) {
      Optional<ImmutableList<SourceUnit>> units = project.acceptFiles(compilation, shell);
      return units.isEmpty()
          ? Optional.empty()
          : Optional.of(Diagram.ofIncludes(units.get(), compilation.inclusions(), filter));
    }
    Optional<TypeInformation> types = project.acceptTypes(compilation, shell);
    return types.isEmpty() ? Optional.empty() : Optional.of(Diagram.ofNames(types.get(), filter));
  }
}
