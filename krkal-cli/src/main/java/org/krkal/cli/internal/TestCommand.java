package org.krkal.cli.internal;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.krkal.build.BuildRequest;
import org.krkal.build.BuildResult;
import org.krkal.build.Goal;
import org.krkal.cli.internal.testing.JUnitReport;
import org.krkal.cli.internal.testing.TestMethod;
import org.krkal.cli.internal.testing.TestResult;
import org.krkal.cli.internal.testing.TestRunner;
import org.krkal.lexer.diag.UsageException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code krkalc test}. It builds just what {@code run} builds, so neither undoes the other. */
@Command(description = "Build, then run each [Test] method in a fresh world.")
final class TestCommand implements Callable<Integer>, BackendOptions.Owner {
  private static final int MOST_LINES_SHOWN = 60;

  private final Shell shell;
  private int status = ExitStatus.OK;

  @Mixin private BuildOptions options = new BuildOptions();
  @Mixin private SeedOption seed = new SeedOption();
  @Mixin private RepeatOptions repeat = new RepeatOptions();

  @Parameters(
      index = "1",
      arity = "0..1",
      paramLabel = "FILTER",
      description = "Run only the tests whose Class.Method contains this.")
  private @Nullable String filter;

  @Option(
      names = "--turns",
      paramLabel = "N",
      description = "End a test after N turns. The default is 10000.")
  private long turns = 10_000;

  @Option(
      names = "--timeout",
      paramLabel = "SECONDS",
      description = "Fail a test that takes longer. The default is 10.")
  private int timeout = 10;

  @Option(
      names = "--max-messages",
      paramLabel = "N",
      description = "Limit the messages of one turn. The default is 10000000.")
  private long maxMessages = 10_000_000;

  @Option(names = "--junit", paramLabel = "FILE", description = "Also write JUnit XML to FILE.")
  private @Nullable Path junit;

  TestCommand(Shell shell) {
    this.shell = shell;
  }

  @Override
  public BackendOptions backendOptions() {
    return options.backendOptions();
  }

  @Override
  public Integer call() throws IOException, InterruptedException, UsageException {
    List<String> operands =
        options
            .project()
            .takeOperands(
                filter == null ? List.of() : List.of(filter),
                word -> filter == null && !ProjectFiles.couldBe(word, shell));
    String wanted = operands.isEmpty() ? "" : operands.get(0).replaceFirst("^[$@]", "");
    List<String> runOptions = runOptions();
    BuildRequest request = options.request(Goal.RUNNABLE, shell);
    int built =
        repeat.run(
            request,
            options.project(),
            shell,
            build -> status = runTests(build, request.title(), wanted, runOptions));
    return built == ExitStatus.OK ? status : built;
  }

  private List<String> runOptions() throws UsageException {
    if (turns < 0 || maxMessages < 0) {
      throw new UsageException(
          (turns < 0 ? "--turns" : "--max-messages") + " needs a whole number from 0 up");
    }
    if (timeout < 1) {
      throw new UsageException("--timeout needs a whole number from 1 up");
    }
    List<String> all =
        new ArrayList<>(List.of("--fast", "--turns=" + turns, "--max-messages=" + maxMessages));
    seed.value().ifPresent(number -> all.add("--seed=" + number));
    return all;
  }

  private int runTests(BuildResult build, String title, String wanted, List<String> runOptions)
      throws IOException {
    List<TestMethod> all = TestMethod.allIn(build.compilation().types().value().orElseThrow());
    TestRunner runner = new TestRunner(build, runOptions, Duration.ofSeconds(timeout));
    List<TestResult> results = new ArrayList<>();
    for (TestMethod test : all) {
      if (test.title().contains(wanted)) {
        results.add(runAndShow(runner, test));
      }
    }
    if (all.isEmpty()) {
      shell.say("there are no tests; write one as `static void Works() [Test] { ... }`");
    } else if (results.isEmpty()) {
      shell.say("no test's name contains `" + wanted + "`");
    }
    long passed = results.stream().filter(TestResult::passed).count();
    shell.print(passed + " passed, " + (results.size() - passed) + " failed\n");
    if (junit != null) {
      JUnitReport.write(title, results, junit);
    }
    if (results.isEmpty() && !wanted.isEmpty()) {
      return ExitStatus.USAGE_OR_ENVIRONMENT;
    }
    return passed == results.size() ? ExitStatus.OK : ExitStatus.RUNTIME_ERRORS;
  }

  private TestResult runAndShow(TestRunner runner, TestMethod test) throws IOException {
    TestResult result;
    try {
      result = runner.run(test);
    } catch (InterruptedException stopped) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("the tests were interrupted");
    }
    shell.print(
        (result.passed() ? "ok     " : "FAILED ")
            + test.title()
            + (result.isCutShort() ? " (messages still wait after " + turns + " turns)\n" : "\n"));
    if (!result.passed()) {
      show(result.output(), "  | ");
      show(result.errors(), "");
    }
    return result;
  }

  /** The first and the last lines tell most. */
  private void show(String text, String margin) {
    List<String> lines = new ArrayList<>(text.lines().toList());
    int excess = lines.size() - MOST_LINES_SHOWN;
    if (excess > 1) {
      List<String> middle = lines.subList(MOST_LINES_SHOWN / 2, MOST_LINES_SHOWN / 2 + excess);
      middle.clear();
      middle.add("[more lines are left out]");
    }
    lines.forEach(line -> shell.print(margin + line + "\n"));
  }
}
