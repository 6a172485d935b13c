package org.krkal.lexer.diag;

import com.google.common.collect.ImmutableList;
import java.util.List;

/** What was asked for makes no sense, as opposed to a mistake in the program or a failing disk. */
public final class UsageException extends Exception {
  private static final long serialVersionUID = 1L;

  private final transient ImmutableList<Diagnostic> reports;

  /** An exception whose message says what is wrong and what to do. */
  public UsageException(String message) {
    this(message, List.of());
  }

  /** An exception for a file of settings, with the mistakes in it. */
  public UsageException(String message, List<Diagnostic> reports) {
    super(message);
    this.reports = ImmutableList.copyOf(reports);
  }

  /** An exception for something that was named but cannot be used. */
  public UsageException(String message, Throwable cause) {
    super(message, cause);
    this.reports = ImmutableList.of();
  }

  /** The located mistakes behind the message, if there are any. */
  public ImmutableList<Diagnostic> reports() {
    return reports;
  }
}
