package org.krkal.tests;

import static com.google.common.truth.Truth.assertWithMessage;
import static org.junit.jupiter.api.Assumptions.assumeFalse;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.common.base.Splitter;
import com.google.common.collect.ImmutableMap;
import com.google.common.io.MoreFiles;
import com.google.common.io.RecursiveDeleteOption;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.condition.OS;
import org.krkal.cli.internal.Krkalc;
import org.krkal.cli.internal.Shell;
import org.krkal.compiler.model.SourceUnit;

/** Runs krkalc and other programs. */
final class Commands {
  static final Path ROOT = Path.of("..").toAbsolutePath().normalize();
  static final Path CASE_LIBRARY = ROOT.resolve("tests/conformance/lib");

  private static final boolean STRICT = System.getenv("KRKAL_STRICT") != null;
  private static final boolean IS_WINDOWS = OS.WINDOWS.isCurrentOs();
  private static final Duration PATIENCE = Duration.ofMinutes(5);

  /** Tests keep their own cache, and in CI hold all generated C++ to the warnings. */
  private static final ImmutableMap<String, String> ENVIRONMENT =
      ImmutableMap.<String, String>builder()
          .putAll(System.getenv())
          .put("KRKALC_CACHE", ROOT.resolve("tests/target/cache").toString())
          .put("KRKALC_DATA", ROOT.resolve("tests/target/data").toString())
          .put(
              "CXXFLAGS",
              System.getenv().getOrDefault("CXXFLAGS", "")
                  + (STRICT ? " -Wall -Wextra -Werror" : ""))
          .buildKeepingLast();

  private Commands() {}

  /** Runs krkalc in this JVM, which spares a start-up. It must not be a {@code run}. */
  static Result krkalc(Object... arguments) {
    return krkalcWith(Map.of(), arguments);
  }

  static Result krkalcWith(Map<String, String> variables, Object... arguments) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    Shell shell =
        new Shell(
            new PrintWriter(out, true),
            new PrintWriter(err, true),
            environmentWith(variables),
            false);
    int status =
        Krkalc.run(shell, Stream.of(arguments).map(String::valueOf).toArray(String[]::new));
    return new Result(status, withLineFeeds(out), withLineFeeds(err));
  }

  private static String withLineFeeds(StringWriter printed) {
    return printed.toString().replace(System.lineSeparator(), "\n");
  }

  /** Builds a project in {@code folder}, and gives its executable. */
  static Path build(Path project, Path folder, String... options) {
    krkalc(
            Stream.concat(
                    Stream.of("build", project, "-o", folder, "-I", CASE_LIBRARY),
                    Stream.of(options))
                .toArray())
        .succeeded();
    return executable(project, folder);
  }

  static Path executable(Path project, Path folder) {
    return folder.resolve(
        SourceUnit.titleOf(project.getFileName().toString()) + (IS_WINDOWS ? ".exe" : ""));
  }

  /** Runs the launcher at the root of the checkout, as a user does. */
  static Result launch(Path directory, Object... arguments) {
    return execute(
        directory,
        Stream.concat(Stream.of(ROOT.resolve("krkalc")), Stream.of(arguments)).toArray());
  }

  /** Starts the launcher, with both its streams in one. It is stopped when patience runs out. */
  static Process start(Path directory, Object... arguments) throws IOException {
    requirePosix();
    List<String> command =
        Stream.concat(Stream.of(ROOT.resolve("krkalc")), Stream.of(arguments))
            .map(String::valueOf)
            .toList();
    ProcessBuilder builder =
        new ProcessBuilder(command).directory(directory.toFile()).redirectErrorStream(true);
    builder.environment().putAll(ENVIRONMENT);
    Process process = builder.start();
    CompletableFuture.delayedExecutor(PATIENCE.toSeconds(), TimeUnit.SECONDS)
        .execute(process::destroy);
    return process;
  }

  static Result execute(Path directory, Object... command) {
    return executeWith(Map.of(), "", directory, command);
  }

  static Result executeWith(
      Map<String, String> variables, String input, Path directory, Object... command) {
    if (command[0].equals("sh") || command[0].equals(ROOT.resolve("krkalc"))) {
      requirePosix();
    }
    try {
      Path streams = Files.createTempDirectory("krkalc-streams");
      ProcessBuilder builder =
          new ProcessBuilder(Stream.of(command).map(String::valueOf).toList())
              .directory(directory.toFile())
              .redirectInput(Files.writeString(streams.resolve("in"), input).toFile())
              .redirectOutput(streams.resolve("out").toFile())
              .redirectError(streams.resolve("err").toFile());
      builder.environment().putAll(environmentWith(variables));
      int status = await(builder.start());
      Result result =
          new Result(
              status,
              Files.readString(streams.resolve("out")),
              Files.readString(streams.resolve("err")));
      MoreFiles.deleteRecursively(streams, RecursiveDeleteOption.ALLOW_INSECURE);
      return result;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /**
   * Waits without telling the test pool, which would otherwise start more tests than there are
   * cores.
   */
  private static int await(Process process) {
    try {
      boolean ended = process.waitFor(PATIENCE.toSeconds(), TimeUnit.SECONDS);
      process.descendants().forEach(ProcessHandle::destroyForcibly);
      process.destroyForcibly();
      assertWithMessage("ends within %s", PATIENCE).that(ended).isTrue();
      return process.exitValue();
    } catch (InterruptedException e) {
      throw new AssertionError(e);
    }
  }

  /**
   * Skips a test on a machine that lacks a tool. In CI, where all are installed, it fails instead.
   */
  @CanIgnoreReturnValue
  static Path require(String tool) {
    Optional<Path> found =
        Splitter.on(File.pathSeparator)
            .splitToStream(System.getenv("PATH"))
            .map(folder -> Path.of(folder, tool))
            .filter(Files::isExecutable)
            .findFirst();
    requireThat(found.isPresent(), tool + " is installed");
    return found.orElseThrow();
  }

  static void requirePosix() {
    assumeFalse(IS_WINDOWS, "this test needs a POSIX shell");
  }

  static void requireThat(boolean holds, String need) {
    assertWithMessage("%s", need).that(holds || !STRICT).isTrue();
    assumeTrue(holds, "this test needs that " + need);
  }

  static ImmutableMap<String, String> environmentWith(Map<String, String> variables) {
    return ImmutableMap.<String, String>builder()
        .putAll(ENVIRONMENT)
        .putAll(variables)
        .buildKeepingLast();
  }
}
