package org.krkal.cpp.internal.toolchain;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.ArrayList;
import java.util.List;

/** The calls of the C++ compiler, none of which may outlive this process. */
final class Children implements AutoCloseable {
  private final List<Process> started = new ArrayList<>();
  private final Thread hook = new Thread(this::stop);
  private boolean isStopped;

  Children() throws IOException {
    try {
      Runtime.getRuntime().addShutdownHook(hook);
    } catch (IllegalStateException exiting) {
      throw new InterruptedIOException("the build was interrupted");
    }
  }

  synchronized Process start(ProcessBuilder builder) throws IOException {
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
