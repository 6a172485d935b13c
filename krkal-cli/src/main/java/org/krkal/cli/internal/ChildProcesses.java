package org.krkal.cli.internal;

/** The processes that a command has started. */
final class ChildProcesses {
  private ChildProcesses() {}

  static void stopAll() {
    ProcessHandle.current().descendants().toList().forEach(ProcessHandle::destroy);
  }
}
