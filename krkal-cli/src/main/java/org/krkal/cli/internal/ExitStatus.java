package org.krkal.cli.internal;

import java.util.Optional;

/** The statuses that {@code krkalc} exits with. */
final class ExitStatus {
  static final int OK = 0;
  static final int PROGRAM_ERRORS = 1;
  static final int USAGE_OR_ENVIRONMENT = 2;
  static final int RUNTIME_ERRORS = 3;

  private ExitStatus() {}

  /** The status of a command that gives nothing when the program has errors. */
  static int of(Optional<?> result) {
    return result.isPresent() ? OK : PROGRAM_ERRORS;
  }
}
