package org.krkal.cpp;

import java.io.IOException;

/** The C++ compiler is missing, or has failed for a reason that is not in the user's source. */
public final class ToolchainException extends IOException {
  private static final long serialVersionUID = 1L;

  /** An exception whose message says what is wrong and what to do. */
  public ToolchainException(String message) {
    super(message);
  }
}
