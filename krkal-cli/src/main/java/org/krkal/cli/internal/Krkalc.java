package org.krkal.cli.internal;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Maps;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.krkal.filesystem.FileProblems;
import org.krkal.inspect.QueryException;
import org.krkal.lexer.diag.UsageException;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** The command line. A project with no command before it means {@code build}. */
@Command(
    name = "krkalc",
    description = "Compiles, builds and runs Krkal C projects.",
    mixinStandardHelpOptions = true,
    scope = CommandLine.ScopeType.INHERIT,
    versionProvider = Krkalc.VersionText.class,
    sortOptions = false,
    footer = {
      "",
      "Exit status: 0 success, 1 errors in the program, 2 usage or environment,",
      "3 run-time errors or failed tests."
    })
public final class Krkalc {
  private Krkalc() {}

  /** Runs one command, and gives its exit status. */
  public static int run(Shell shell, String... arguments) {
    List<String> words = new ArrayList<>(List.of(arguments));
    try {
      if (words.isEmpty() || List.of("-h", "--help", "-V", "--version").contains(words.get(0))) {
        return execute(describe(shell, name -> true, words), shell, words);
      }
      Set<String> names = commands(shell).keySet();
      if (!names.contains(words.get(0))) {
        Optional<String> complaint = UnknownCommand.complaint(words, names);
        if (complaint.isPresent()) {
          return refuse(shell, complaint.get());
        }
        words.add(0, "build");
      }
      // Describing a command costs start-up time, so only the one that is meant is described.
      return execute(describe(shell, words.get(0)::equals, words), shell, words);
    } catch (UsageException refused) {
      return fail(shell, refused);
    }
  }

  static CommandLine describe(Shell shell, Predicate<String> isWanted, List<String> words)
      throws UsageException {
    CommandLine line = new CommandLine(new Krkalc());
    for (var entry : Maps.filterKeys(commands(shell), isWanted::test).entrySet()) {
      Callable<Integer> command = entry.getValue().get();
      CommandLine described = new CommandLine(command);
      line.addSubcommand(entry.getKey(), described);
      if (command instanceof BackendOptions.Owner builder) {
        builder.backendOptions().declare(described.getCommandSpec(), words, shell.cache());
      }
    }
    return line;
  }

  private static ImmutableMap<String, Supplier<Callable<Integer>>> commands(Shell shell) {
    return ImmutableMap.<String, Supplier<Callable<Integer>>>builder()
        .put("build", () -> new BuildCommand(shell))
        .put("check", () -> new CheckCommand(shell))
        .put("run", () -> new RunCommand(shell))
        .put("test", () -> new TestCommand(shell))
        .put("debug", () -> new DebugCommand(shell))
        .put("play", () -> new PlayCommand(shell))
        .put("new", () -> new NewCommand(shell))
        .put("fmt", () -> new FmtCommand(shell))
        .put("pin", () -> new PinCommand(shell))
        .put("migrate", () -> new MigrateCommand(shell))
        .put("explain", () -> new ExplainCommand(shell))
        .put("types", () -> new TypesCommand(shell))
        .put("query", () -> new QueryCommand(shell))
        .put("graph", () -> new GraphCommand(shell))
        .put("diff", () -> new DiffCommand(shell))
        .put("lsp", () -> new LspCommand(shell))
        .put("server", () -> new ServerCommand(shell))
        .put("completion", () -> new CompletionCommand(shell))
        .buildOrThrow();
  }

  private static int execute(CommandLine line, Shell shell, List<String> words) {
    line.setOut(shell.out())
        .setErr(shell.err())
        .setExpandAtFiles(false)
        .setCaseInsensitiveEnumValuesAllowed(true);
    line.setParameterExceptionHandler(
        (mistake, unused) ->
            refuse(
                shell,
                mistake.getMessage()
                    + "\nTry `"
                    + mistake.getCommandLine().getCommandSpec().qualifiedName()
                    + " --help`."));
    line.setExecutionExceptionHandler((failure, unusedLine, unusedResult) -> fail(shell, failure));
    if (words.isEmpty()) {
      line.usage(shell.err());
      return ExitStatus.USAGE_OR_ENVIRONMENT;
    }
    try {
      int status = line.execute(words.toArray(String[]::new));
      return StandardOutput.lossOf(shell.out())
          .map(problem -> refuse(shell, problem))
          .orElse(status);
    } catch (StackOverflowError | OutOfMemoryError exhausted) {
      return refuse(
          shell, "the project is too large or too deeply nested for the memory available");
    }
  }

  private static int fail(Shell shell, Throwable failure) {
    if (failure instanceof IOException problem) {
      return refuse(shell, FileProblems.describe(problem));
    }
    if (failure instanceof UsageException || failure instanceof QueryException) {
      return refuse(shell, String.valueOf(failure.getMessage()));
    }
    if (shell.environment().containsKey("KRKALC_TRACE")) {
      failure.printStackTrace(shell.err());
    }
    return refuse(
        shell,
        "internal error: "
            + failure
            + "\n"
            + "This is a fault in krkalc. Set KRKALC_TRACE=1 for the details that a report"
            + " needs.");
  }

  private static int refuse(Shell shell, String message) {
    shell.say(message);
    return ExitStatus.USAGE_OR_ENVIRONMENT;
  }

  /** The version from the jar's manifest. */
  static final class VersionText implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {
        "krkalc "
            + Objects.requireNonNullElse(
                Krkalc.class.getPackage().getImplementationVersion(), "(not packaged)")
      };
    }
  }
}
