package org.krkal.migrate.internal.emit;

import static java.util.stream.Collectors.joining;

import com.google.common.base.CharMatcher;
import java.util.List;
import java.util.Optional;
import org.krkal.lexer.token.InfixOperator;

/** An expression of 3.0, which knows when it needs parentheses. */
record Term(String text, Level level) {
  static final Term NULL = atom("null");
  static final Term ZERO = atom("0");

  /** How tightly an expression binds, from the loosest. */
  enum Level {
    ASSIGNMENT,
    CONDITIONAL,
    OR,
    AND,
    BIT_OR,
    BIT_XOR,
    BIT_AND,
    EQUALITY,
    ORDER,
    SHIFT,
    SUM,
    PRODUCT,
    PREFIX,
    POSTFIX
  }

  static Term atom(String text) {
    return new Term(text, Level.POSTFIX);
  }

  static Term call(String callee, Term... arguments) {
    return call(callee, List.of(arguments));
  }

  static Term call(String callee, List<Term> arguments) {
    return atom(arguments.stream().map(Term::text).collect(joining(", ", callee + "(", ")")));
  }

  /** The text, for a place that takes nothing looser than {@code wanted}. */
  String at(Level wanted) {
    return level.compareTo(wanted) < 0 ? "(" + text + ")" : text;
  }

  /** The text, for a place where a bare assignment would be taken for a named argument. */
  String asOperand() {
    return at(Level.CONDITIONAL);
  }

  /** {@code this->member}. */
  Term arrow(String member) {
    return atom(at(Level.POSTFIX) + "->" + member);
  }

  Term index(Term index) {
    return atom(at(Level.POSTFIX) + "[" + index + "]");
  }

  Term prefix(String operator) {
    String operand = at(Level.PREFIX);
    boolean wouldFuse = CharMatcher.anyOf("+-").matches(operand.charAt(0));
    return new Term(operator + (wouldFuse ? "(" + operand + ")" : operand), Level.PREFIX);
  }

  Term infix(InfixOperator operator, Term right) {
    Level own = levelOf(operator);
    Level tighter = Level.values()[List.of(Level.values()).indexOf(own) + 1];
    return new Term(at(own) + " " + operator.symbol() + " " + right.at(tighter), own);
  }

  Term choose(Term then, Term otherwise) {
    return new Term(
        at(Level.OR) + " ? " + then.at(Level.OR) + " : " + otherwise.asOperand(),
        Level.CONDITIONAL);
  }

  Term assign(Term value) {
    return assign(Optional.empty(), value);
  }

  Term assign(Optional<InfixOperator> operator, Term value) {
    String symbol = operator.map(InfixOperator::symbol).orElse("") + "=";
    return new Term(text + " " + symbol + " " + value, Level.ASSIGNMENT);
  }

  private static Level levelOf(InfixOperator operator) {
    return switch (operator) {
      case MULTIPLY, DIVIDE, REMAINDER -> Level.PRODUCT;
      case ADD, SUBTRACT -> Level.SUM;
      case SHIFT_LEFT, SHIFT_RIGHT -> Level.SHIFT;
      case LESS, LESS_EQUAL, GREATER, GREATER_EQUAL -> Level.ORDER;
      case EQUAL, NOT_EQUAL -> Level.EQUALITY;
      case BIT_AND -> Level.BIT_AND;
      case BIT_XOR -> Level.BIT_XOR;
      case BIT_OR -> Level.BIT_OR;
      case AND -> Level.AND;
      case OR -> Level.OR;
    };
  }

  @Override
  public String toString() {
    return text;
  }
}
