package org.krkal.cli.internal;

import com.google.common.base.Ascii;
import com.google.common.collect.ImmutableList;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.krkal.compiler.Compilation;
import org.krkal.compiler.ir.Program;
import org.krkal.compiler.model.TypeInformation;
import org.krkal.inspect.Queries;
import org.krkal.inspect.QueryException;
import org.krkal.inspect.Report;
import org.krkal.lexer.diag.UsageException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code krkalc query}. */
@Command(
    description = "Ask about a project's classes, names, calls and files.",
    footer = {
      "",
      "  class CLASS            items, their origins, and what hides what",
      "  ancestors NAME         the names above a name",
      "  descendants NAME       the names below a name",
      "  dispatch CLASS METHOD  the bodies that run, in order",
      "  callers NAME           the calls of a method, or where a class is made",
      "  files                  what is compiled, and what replaced what"
    })
final class QueryCommand implements Callable<Integer> {
  private final Shell shell;
  @Mixin private ProjectOptions project = new ProjectOptions();

  @Parameters(
      index = "1..*",
      paramLabel = "QUERY",
      description = "One of the queries below. A name is such as Door, Door.Open or @Main.")
  private List<String> operands = new ArrayList<>();

  @Option(names = "--json", description = "Answer in JSON.")
  private boolean json;

  private enum What {
    CLASS("CLASS"),
    ANCESTORS("NAME"),
    DESCENDANTS("NAME"),
    DISPATCH("CLASS", "METHOD"),
    CALLERS("NAME"),
    FILES;

    final ImmutableList<String> operands;

    What(String... operands) {
      this.operands = ImmutableList.copyOf(operands);
    }

    @Override
    public String toString() {
      return Ascii.toLowerCase(name());
    }
  }

  QueryCommand(Shell shell) {
    this.shell = shell;
  }

  @Override
  public Integer call() throws IOException, UsageException, QueryException {
    List<String> words =
        project.takeOperands(operands, word -> Choices.isMeant(What.class, word, shell));
    What what = Choices.first(What.class, words, "a query");
    List<String> names = words.subList(1, words.size());
    if (names.size() != what.operands.size()) {
      throw new UsageException(
          ("write `krkalc query PROJECT " + what + " " + String.join(" ", what.operands)).strip()
              + "`");
    }
    Optional<Report> report = answer(what, names, project.compile(shell));
    report.ifPresent(found -> shell.print(json ? found.json() : found.text()));
    return ExitStatus.of(report);
  }

  private Optional<Report> answer(What what, List<String> names, Compilation compilation)
      throws QueryException {
    if (what == What.FILES) {
      return project
          .acceptFiles(compilation, shell)
          .map(units -> Queries.files(units, compilation.inclusions()));
    }
    Optional<TypeInformation> types =
        what == What.CALLERS
            ? project.accept(compilation.program(), shell).map(Program::types)
            : project.acceptTypes(compilation, shell);
    if (types.isEmpty()) {
      return Optional.empty();
    }
    Queries queries = new Queries(types.get());
    return Optional.of(
        switch (what) {
          case CLASS -> queries.members(names.get(0));
          case ANCESTORS -> queries.ancestors(names.get(0));
          case DESCENDANTS -> queries.descendants(names.get(0));
          case DISPATCH -> queries.dispatch(names.get(0), names.get(1));
          default ->
              queries.callers(names.get(0), compilation.program().value().orElseThrow().routines());
        });
  }
}
