package org.krkal.lexer.diag;

/** How much a diagnostic matters. */
public enum Severity {
  /** The program is not valid and is not built. */
  ERROR,
  /** The program is valid but probably not what was meant. */
  WARNING
}
