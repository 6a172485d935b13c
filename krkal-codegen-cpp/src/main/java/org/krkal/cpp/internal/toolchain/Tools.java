package org.krkal.cpp.internal.toolchain;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Calls the C++ compiler, from any thread. No call outlives this process. */
final class Tools implements AutoCloseable {
  private final Map<String, String> environment;
  private final List<Process> started = new ArrayList<>();
  private final Thread hook = new Thread(this::stop);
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

  Tools(Map<String, String> environment) throws IOException {
    this.environment = environment;
    try {
      Runtime.getRuntime().addShutdownHook(hook);
    } catch (IllegalStateException exiting) {
      throw new InterruptedIOException("the build was interrupted");
    }
  }

  Reply call(List<String> command) throws IOException {
    ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
    builder.environment().putAll(environment);
    // The messages are read back, so they must not be translated.
    builder.environment().put("LC_ALL", "C");
    Process process = start(builder);
    process.getOutputStream().close();
    String printed = new String(process.getInputStream().readAllBytes(), UTF_8);
    return new Reply(command.get(0), process.onExit().join().exitValue(), printed);
  }

  private synchronized Process start(ProcessBuilder builder) throws IOException {
    if (isStopped) {
      throw new InterruptedIOException("the build was interrupted");
    }
    Process process = builder.start();
    started.add(process);
    return process;
  }

  private synchronized void stop() {
    isStopped = true;
    for (Process process : started) {
      List<ProcessHandle> tools = process.descendants().toList();
      process.toHandle().destroy();
      tools.forEach(ProcessHandle::destroy);
    }
  }

  @Override
  public void close() {
    try {
      Runtime.getRuntime().removeShutdownHook(hook);
    } catch (IllegalStateException exiting) {
      // The hook is running, as it should.
    }
  }
}
