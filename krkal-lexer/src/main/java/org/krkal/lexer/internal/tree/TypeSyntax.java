package org.krkal.lexer.internal.tree;

import com.google.common.collect.ImmutableList;
import org.krkal.lexer.diag.Span;
import org.krkal.lexer.token.Modifier;

/**
 * A type together with the modifiers before it, which may come in any order.
 *
 * @param base the keyword or the class or enum name before the brackets
 * @param dimensions the number of bracket pairs
 */
public record TypeSyntax(
    ImmutableList<WrittenModifier> modifiers, Base base, int dimensions, Span span) {

  /** A modifier and where it stands. */
  public record WrittenModifier(Modifier modifier, Span span) {}

  /** A type without its brackets. */
  public sealed interface Base {
    /** Calls the method of {@code visitor} for this kind of base. */
    <R> R accept(Visitor<R> visitor);

    /** An operation with a method for each kind of base, so that none can be forgotten. */
    interface Visitor<R> {
      R visitKeyword(Keyword node);

      R visitNamed(Named node);
    }
  }

  /** The types that have a keyword. */
  public enum Keyword implements Base {
    INT,
    CHAR,
    DOUBLE,
    NAME,
    OBJECT,
    STRING,
    VOID;

    @Override
    public <R> R accept(Base.Visitor<R> visitor) {
      return visitor.visitKeyword(this);
    }
  }

  /** A class or an enum. */
  public record Named(NameSyntax name) implements Base {

    @Override
    public <R> R accept(Base.Visitor<R> visitor) {
      return visitor.visitNamed(this);
    }
  }

  /** Whether {@code modifier} is among those written. */
  public boolean has(Modifier modifier) {
    for (WrittenModifier written : modifiers) {
      if (written.modifier() == modifier) {
        return true;
      }
    }
    return false;
  }
}
