package org.krkal.inspect;

/** A query that names something which the project lacks, or has several of. */
public final class QueryException extends Exception {
  private static final long serialVersionUID = 1L;

  /** An exception whose message is fit for a user. */
  public QueryException(String message) {
    super(message);
  }
}
