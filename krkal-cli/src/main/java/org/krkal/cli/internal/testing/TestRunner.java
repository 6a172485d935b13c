package org.krkal.cli.internal.testing;

import com.google.common.base.Stopwatch;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import org.krkal.build.BuildResult;

/**
 * Runs tests by the back end's launcher, each in a new process, so that none can harm another.
 *
 * @param options those of the run, for every test
 */
public record TestRunner(BuildResult build, List<String> options, Duration timeLimit) {
  /** What the game writes if it has stopped at the limit of turns. */
  private static final String OUT_OF_TURNS = "turns";

  /** A process that a signal ends has this status plus the signal's number. */
  private static final int SIGNALLED = 128;

  /** Runs one test to its end. */
  public TestResult run(TestMethod test) throws IOException, InterruptedException {
    Path ending = Files.createTempFile("krkalc-test", null);
    try {
      return run(test, ending);
    } finally {
      Files.deleteIfExists(ending);
    }
  }

  private TestResult run(TestMethod test, Path endingFile)
      throws IOException, InterruptedException {
    List<String> words = new ArrayList<>(options);
    words.add("--test=" + test.body().name().flatText());
    words.add("--test-ending=" + endingFile);
    Stopwatch clock = Stopwatch.createStarted();
    Process process = new ProcessBuilder(build.command(words, List.of()).orElseThrow()).start();
    CapturedStream output = CapturedStream.of(process.getInputStream());
    CapturedStream errors = CapturedStream.of(process.getErrorStream());
    boolean isInTime;
    try {
      process.getOutputStream().close();
      isInTime = process.waitFor(timeLimit.toMillis(), TimeUnit.MILLISECONDS);
    } finally {
      stop(process);
    }
    Duration time = clock.elapsed();
    String ending = Files.readString(endingFile);
    String printed = errors.await();
    Optional<String> error =
        printed.lines().filter(line -> line.contains(": runtime error[")).findFirst();
    Optional<String> mishap =
        mishap(isInTime, !ending.isEmpty(), process.exitValue(), error.isPresent())
            .map(what -> test.span().file() + ":" + test.span().line() + ": the test " + what);
    return new TestResult(
        test,
        process.exitValue() == 0 ? mishap : error.or(() -> mishap),
        ending.equals(OUT_OF_TURNS),
        output.await(),
        printed + mishap.map(line -> line + "\n").orElse(""),
        time);
  }

  /** What has gone wrong that the game could not report itself. */
  private Optional<String> mishap(boolean isInTime, boolean isOver, int status, boolean hasError) {
    if (!isInTime) {
      return Optional.of(
          "was stopped after " + timeLimit.toSeconds() + " s; if it needs longer, raise --timeout");
    }
    if (!isOver && status > SIGNALLED) {
      return Optional.of("crashed with signal " + (status - SIGNALLED));
    }
    if (!isOver) {
      return Optional.of("ended its process before it was over, with status " + status);
    }
    return status == 0 || hasError ? Optional.empty() : Optional.of("exited with status " + status);
  }

  /** A game that is asked to end first writes out what it has printed. */
  private static void stop(Process process) throws InterruptedException {
    if (process.isAlive()) {
      process.descendants().forEach(ProcessHandle::destroyForcibly);
      // Unlike the process's own method, the handle's leaves its streams open.
      process.toHandle().destroy();
      if (!process.waitFor(3, TimeUnit.SECONDS)) {
        process.destroyForcibly().waitFor();
      }
    }
  }
}
