package org.krkal.lexer.token;

/** When a message is delivered. Each constant is named after its keyword. */
public enum MessageKind {
  /** In this turn, after the messages already waiting. */
  MESSAGE,
  /** In this turn, once no {@link #MESSAGE} is left. */
  END,
  /** At the start of the next turn. */
  NEXTTURN,
  /** At the end of the next turn. */
  NEXTEND,
  /** In the first turn by which a number of milliseconds have passed. */
  TIMED,
  /** As soon as no method of an object is running. */
  CALLEND
}
