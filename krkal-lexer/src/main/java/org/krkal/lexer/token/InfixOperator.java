package org.krkal.lexer.token;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Maps;
import java.util.Arrays;

/** The operators that stand between two operands, assignment aside. */
public enum InfixOperator {
  MULTIPLY("*"),
  DIVIDE("/"),
  REMAINDER("%"),
  ADD("+"),
  SUBTRACT("-"),
  SHIFT_LEFT("<<"),
  SHIFT_RIGHT(">>"),
  LESS("<"),
  LESS_EQUAL("<="),
  GREATER(">"),
  GREATER_EQUAL(">="),
  EQUAL("=="),
  NOT_EQUAL("!="),
  BIT_AND("&"),
  BIT_XOR("^"),
  BIT_OR("|"),
  AND("&&"),
  OR("||");

  private static final ImmutableMap<String, InfixOperator> BY_SYMBOL =
      Maps.uniqueIndex(Arrays.asList(values()), InfixOperator::symbol);

  private final String symbol;

  InfixOperator(String symbol) {
    this.symbol = symbol;
  }

  /** The operator that is written as {@code symbol}. */
  public static InfixOperator of(String symbol) {
    return requireNonNull(BY_SYMBOL.get(symbol), symbol);
  }

  /** The operator as it is written. */
  public String symbol() {
    return symbol;
  }

  /** Whether this is {@code &&} or {@code ||}. */
  public boolean isLogical() {
    return this == AND || this == OR;
  }

  /** Whether this is {@code ==} or {@code !=}. */
  public boolean isEquality() {
    return this == EQUAL || this == NOT_EQUAL;
  }

  /** Whether this is {@code <} or one of its kin. */
  public boolean isOrdering() {
    return this == LESS || this == LESS_EQUAL || this == GREATER || this == GREATER_EQUAL;
  }

  /** Whether this computes on integers only. */
  public boolean needsIntegers() {
    return switch (this) {
      case REMAINDER, SHIFT_LEFT, SHIFT_RIGHT, BIT_AND, BIT_XOR, BIT_OR -> true;
      case ADD,
          SUBTRACT,
          MULTIPLY,
          DIVIDE,
          LESS,
          LESS_EQUAL,
          GREATER,
          GREATER_EQUAL,
          EQUAL,
          NOT_EQUAL,
          AND,
          OR ->
          false;
    };
  }
}
