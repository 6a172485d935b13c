package org.krkal.cli.internal.server;

/**
 * Text for a client's standard error that cannot wait for the {@link Answer}.
 *
 * @param stays whether it is a report, rather than progress that is soon erased
 */
public record Notice(String text, boolean stays) {
  /** Says only that the server is alive. */
  static final Notice NONE = new Notice("", false);
}
