package org.krkal.lexer.token;

import java.util.stream.Stream;

/** The prefix operators that leave their operand unchanged. */
public enum PrefixOperator {
  PLUS("+"),
  NEGATE("-"),
  NOT("!"),
  COMPLEMENT("~");

  private final String symbol;

  PrefixOperator(String symbol) {
    this.symbol = symbol;
  }

  /** The operator that is written as {@code symbol}. */
  public static PrefixOperator of(String symbol) {
    return Stream.of(values())
        .filter(operator -> operator.symbol.equals(symbol))
        .findFirst()
        .orElseThrow();
  }

  /** The operator as it is written. */
  public String symbol() {
    return symbol;
  }
}
