package org.krkal.cli.internal;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;

/** The processes that a command has started. */
final class ChildProcesses {
  /** Longer than a game tries to write out its last lines. */
  private static final int PATIENCE_SECONDS = 3;

  private static final int GRACE_SECONDS = 1;

  private ChildProcesses() {}

  static void stopAll() {
    List<ProcessHandle> descendants = ProcessHandle.current().descendants().toList();
    // Windows can only kill. A game there has had Ctrl-C too, and is writing out its last lines.
    if (!descendants.isEmpty() && !descendants.get(0).supportsNormalTermination()) {
      awaitEnd(descendants, GRACE_SECONDS);
    }
    descendants.forEach(ProcessHandle::destroy);
    if (!descendants.isEmpty()) {
      awaitEnd(ProcessHandle.current().children().toList());
    }
  }

  /** Gives processes that have been told to end a moment to do so. */
  static void awaitEnd(List<ProcessHandle> processes) {
    awaitEnd(processes, PATIENCE_SECONDS);
  }

  private static void awaitEnd(List<ProcessHandle> processes, int seconds) {
    CompletableFuture.allOf(
            processes.stream().map(ProcessHandle::onExit).toArray(CompletableFuture<?>[]::new))
        .completeOnTimeout(null, seconds, TimeUnit.SECONDS)
        .join();
  }
}
