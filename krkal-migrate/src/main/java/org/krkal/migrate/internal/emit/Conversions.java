package org.krkal.migrate.internal.emit;

import org.krkal.lexer.token.InfixOperator;
import org.krkal.migrate.internal.analyze.ValueFacts;
import org.krkal.migrate.internal.bind.Bindings;
import org.krkal.migrate.internal.model.Type;
import org.krkal.migrate.internal.tree.Expr;

/** Makes explicit those conversions of 2.0 that 3.0 does differently, or not at all. */
final class Conversions {
  private static final Term LOW_BYTE = Term.atom("255");

  private final ExpressionWriter expressions;
  private final Bindings bindings;
  private final ValueFacts values;

  Conversions(ExpressionWriter expressions) {
    this.expressions = expressions;
    this.bindings = expressions.context().bindings();
    this.values = expressions.context().analysis().values();
  }

  static Term zeroOf(Type type) {
    return type.isNumber() ? Term.ZERO : Term.NULL;
  }

  /** A value that is stored in, passed as or returned as {@code target}. */
  Term convert(Expr value, Type target) {
    Type source = bindings.typeOf(value);
    if (value.bare() instanceof Expr.New
        && source instanceof Type.KernelArray
        && source.equals(target)) {
      return Term.atom("{}");
    }
    Term term = beside(value, target);
    if (target.isNumber() && source != Type.Basic.NULL) {
      return narrow(term, source, target, values.fitsChar(value));
    }
    if (target instanceof Type.Text text && source.inner().isPresent()) {
      boolean isShared = values.changesText() && !(value.bare() instanceof Expr.TextLiteral);
      return isShared || values.longest(value) > text.capacity() ? copy(term, text) : term;
    }
    return target instanceof Type.Struct ? term.arrow("Clone()") : term;
  }

  /** A value that only has to be comparable with {@code other}, for which 0 may stand for null. */
  Term beside(Expr value, Type other) {
    boolean isReference = !other.isNumber() && other != Type.Basic.UNKNOWN;
    if (value.bare() instanceof Expr.Null || (isReference && expressions.isZero(value))) {
      return isReference || other == Type.Basic.UNKNOWN ? Term.NULL : Term.ZERO;
    }
    return expressions.write(value);
  }

  /** 2.0 truncates a double as C does, and its {@code char} has eight bits. */
  static Term narrow(Term number, Type source, Type target, boolean fitsChar) {
    Term whole =
        source == Type.Basic.DOUBLE && target.isInteger()
            ? Term.call("@Krkal2.Truncate", number)
            : number;
    return target == Type.Basic.CHAR && !fitsChar ? lowByte(whole) : whole;
  }

  static Term lowByte(Term number) {
    return Term.atom(number.at(Term.Level.PREFIX)).infix(InfixOperator.BIT_AND, LOW_BYTE);
  }

  static Term copy(Term text, Type.Text target) {
    return Term.call("@Krkal2.Text", text, Term.atom(Integer.toString(target.capacity())));
  }
}
