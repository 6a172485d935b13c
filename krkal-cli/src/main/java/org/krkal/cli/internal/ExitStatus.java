package org.krkal.cli.internal;

/** The statuses that {@code krkalc} exits with. */
final class ExitStatus {
  static final int OK = 0;
  static final int PROGRAM_ERRORS = 1;
  static final int USAGE_OR_ENVIRONMENT = 2;
  static final int RUNTIME_ERRORS = 3;

  private ExitStatus() {}
}
