package org.krkal.cpp.internal.toolchain;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.collect.Maps;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;

/** Calls the C++ compiler, from any thread. No call outlives this object or this process. */
final class Tools implements AutoCloseable {
  private final Environment environment;
  private final List<Process> started = new ArrayList<>();
  private final Thread hook = new Thread(this::stopAll);
  private boolean isStopped;

  /** How a call ended, and all that it printed. */
  record Reply(String program, int status, String printed) {
    /** What to show of a call that has not made its file. */
    String complaint() {
      return printed.isBlank()
          ? program + " ended with status " + status + " and wrote nothing"
          : printed;
    }
  }

  Tools(Environment environment) throws IOException {
    this.environment = environment;
    try {
      Runtime.getRuntime().addShutdownHook(hook);
    } catch (IllegalStateException exiting) {
      throw new InterruptedIOException("the build was interrupted");
    }
  }

  Environment environment() {
    return environment;
  }

  Reply call(List<String> command) throws IOException {
    return finish(begin(command), command);
  }

  /** As {@link #call}, for a question that is not worth waiting for longer than {@code limit}. */
  Reply ask(List<String> command, Duration limit) throws IOException {
    Process process = begin(command);
    Thread timer = new Thread(() -> stopAfter(limit, process), "krkalc-timer");
    timer.setDaemon(true);
    timer.start();
    return finish(process, command);
  }

  private static void stopAfter(Duration limit, Process process) {
    try {
      if (!process.waitFor(limit.toMillis(), TimeUnit.MILLISECONDS)) {
        stop(process);
      }
    } catch (InterruptedException unexpected) {
      Thread.currentThread().interrupt();
    }
  }

  private Process begin(List<String> command) throws IOException {
    ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
    builder.directory(environment.folder().toFile());
    // A value that Java cannot decode survives only if it is left alone.
    Map<String, String> variables = builder.environment();
    variables.putAll(
        Maps.filterEntries(
            environment.variables(),
            wanted -> !wanted.getValue().equals(System.getenv(wanted.getKey()))));
    // The messages are read back, so they must not be translated.
    variables.put("LC_ALL", "C");
    Process process = start(builder);
    process.getOutputStream().close();
    return process;
  }

  private static Reply finish(Process process, List<String> command) throws IOException {
    String printed = new String(process.getInputStream().readAllBytes(), UTF_8);
    try {
      return new Reply(command.get(0), process.waitFor(), printed);
    } catch (InterruptedException stopped) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("the build was interrupted");
    }
  }

  private synchronized Process start(ProcessBuilder builder) throws IOException {
    if (isStopped) {
      throw new InterruptedIOException("the build was interrupted");
    }
    Process process = builder.start();
    started.add(process);
    return process;
  }

  private synchronized void stopAll() {
    isStopped = true;
    started.stream().filter(Process::isAlive).forEach(Tools::stop);
  }

  private static void stop(Process process) {
    List<ProcessHandle> tools = process.descendants().toList();
    process.toHandle().destroy();
    tools.forEach(ProcessHandle::destroy);
  }

  @Override
  public void close() {
    stopAll();
    try {
      Runtime.getRuntime().removeShutdownHook(hook);
    } catch (IllegalStateException exiting) {
      // The hook is running, as it should.
    }
  }
}
