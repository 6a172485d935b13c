package org.krkal.cpp.internal.toolchain;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.collect.ImmutableList;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import org.krkal.compiler.backend.Workers;
import org.krkal.cpp.NativeBuild;
import org.krkal.filesystem.AtomicFiles;

/** Runs calls of the C++ compiler, one on each core. */
public final class StepRunner {
  private final int total;
  private final NativeBuild.Progress progress;
  private final AtomicInteger done = new AtomicInteger();

  /** A runner for a build of {@code total} steps. */
  public StepRunner(int total, NativeBuild.Progress progress) {
    this.total = total;
    this.progress = progress;
  }

  /** The compiler ran and refused its input. */
  private static final class Refusal extends IOException {
    private static final long serialVersionUID = 1L;

    Refusal(String output) {
      super(output);
    }
  }

  /** Runs all of {@code steps}, and gives what the compiler printed for those that failed. */
  public List<String> run(List<Step> steps) throws IOException {
    List<String> complaints = new ArrayList<>();
    ImmutableList<Optional<IOException>> failures;
    try (Children children = new Children()) {
      failures = Workers.map(steps, step -> attempt(step, children));
    }
    for (Optional<IOException> failure : failures) {
      if (failure.orElse(null) instanceof Refusal refusal) {
        complaints.add(String.valueOf(refusal.getMessage()));
      } else if (failure.isPresent()) {
        throw failure.get();
      }
    }
    return complaints;
  }

  private Optional<IOException> attempt(Step step, Children children) {
    progress.update(done.get(), total);
    try {
      AtomicFiles.replace(step.output(), temporary -> call(step.command(), temporary, children));
      return Optional.empty();
    } catch (IOException failure) {
      return Optional.of(failure);
    } finally {
      progress.update(done.incrementAndGet(), total);
    }
  }

  private static void call(List<String> command, Path output, Children children)
      throws IOException {
    ProcessBuilder builder =
        new ProcessBuilder(
            ImmutableList.<String>builder().addAll(command).add("-o", output.toString()).build());
    // The messages are read back, so they must not be translated.
    builder.environment().put("LC_ALL", "C");
    Process process = children.start(builder.redirectErrorStream(true));
    process.getOutputStream().close();
    String printed = new String(process.getInputStream().readAllBytes(), UTF_8);
    int status = process.onExit().join().exitValue();
    if (status != 0 || !Files.exists(output)) {
      throw new Refusal(
          printed.isBlank()
              ? command.get(0) + " ended with status " + status + " and wrote nothing"
              : printed);
    }
  }
}
