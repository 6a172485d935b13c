package org.krkal.compiler.ir;

import org.krkal.compiler.model.Type;
import org.krkal.lexer.diag.Span;

/** A local variable or parameter. Two locals are equal only if they are the same one. */
public final class Local {
  private final String identifier;
  private final Type type;
  private final Role role;
  private final Span span;

  /** How a local holds its value. */
  public enum Role {
    /** By itself. */
    VARIABLE,
    /** By itself, and for good: {@code constv}. */
    CONSTANT,
    /** In a variable of the caller's: a {@code ret} parameter. */
    REFERENCE
  }

  /** Makes a local that is distinct from every other. */
  public Local(String identifier, Type type, Role role, Span span) {
    this.identifier = identifier;
    this.type = type;
    this.role = role;
    this.span = span;
  }

  /** What the method calls it. */
  public String identifier() {
    return identifier;
  }

  /** Its declared type. */
  public Type type() {
    return type;
  }

  /** How it holds its value. */
  public Role role() {
    return role;
  }

  /** Where it is declared. */
  public Span span() {
    return span;
  }

  @Override
  public String toString() {
    return identifier;
  }
}
