package org.krkal.cli.internal;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;

/** The processes that a command has started. */
final class ChildProcesses {
  /** Longer than a game tries to write out its last lines. */
  private static final int PATIENCE_SECONDS = 3;

  private ChildProcesses() {}

  static void stopAll() {
    List<ProcessHandle> descendants = ProcessHandle.current().descendants().toList();
    descendants.forEach(ProcessHandle::destroy);
    if (!descendants.isEmpty()) {
      awaitEnd(ProcessHandle.current().children().toList());
    }
  }

  /** Gives processes that have been told to end a moment to do so. */
  static void awaitEnd(List<ProcessHandle> processes) {
    CompletableFuture.allOf(
            processes.stream().map(ProcessHandle::onExit).toArray(CompletableFuture<?>[]::new))
        .completeOnTimeout(null, PATIENCE_SECONDS, TimeUnit.SECONDS)
        .join();
  }
}
