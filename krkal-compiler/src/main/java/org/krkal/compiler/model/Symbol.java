package org.krkal.compiler.model;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.krkal.lexer.diag.Span;

/**
 * A declared name, with what all its declarations agree on. Its place is no part of its identity:
 * two symbols that declare the same thing are equal, wherever they stand.
 */
public sealed interface Symbol {
  /** The name that is declared. */
  KsidName name();

  /** What the name is the name of. */
  NameKind kind();

  /**
   * Where the name is first declared. Members and routines outlive edits to other files, so for a
   * symbol that was reached through one, ask {@link TypeInformation#symbol} where it stands now.
   */
  Span span();

  /** The kind in words. */
  default String description() {
    return kind().description();
  }

  /**
   * A name that carries no type: a class, set, parameter, group or control, or one of a configured
   * kind.
   *
   * @param configuredKind the word before {@code name} if the kind is {@link NameKind#CONFIGURED}
   */
  record Plain(KsidName name, NameKind kind, Optional<String> configuredKind, Span span)
      implements Symbol {
    @Override
    public String description() {
      return configuredKind.map(word -> word + " name").orElse(kind.description());
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Plain symbol
          && name.equals(symbol.name)
          && kind == symbol.kind
          && configuredKind.equals(symbol.configuredKind);
    }

    @Override
    public int hashCode() {
      return name.hashCode();
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitPlain(this);
    }
  }

  /** A variable. A constant, or an enum's member, is a static variable that cannot be assigned. */
  record Variable(KsidName name, Type type, boolean isStatic, boolean isConstant, Span span)
      implements Symbol {
    @Override
    public NameKind kind() {
      return isStatic ? NameKind.STATIC_VARIABLE : NameKind.VARIABLE;
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Variable symbol
          && name.equals(symbol.name)
          && type.equals(symbol.type)
          && isStatic == symbol.isStatic
          && isConstant == symbol.isConstant;
    }

    @Override
    public int hashCode() {
      return name.hashCode();
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitVariable(this);
    }
  }

  /** A method; {@code isConst} is {@code constm}. */
  record Method(
      KsidName name,
      Type result,
      boolean isStatic,
      boolean isDirect,
      boolean isConst,
      Combiner combiner,
      Span span)
      implements Symbol {
    @Override
    public NameKind kind() {
      if (isDirect) {
        return isStatic ? NameKind.STATIC_DIRECT_METHOD : NameKind.DIRECT_METHOD;
      }
      return isStatic ? NameKind.STATIC_SAFE_METHOD : NameKind.SAFE_METHOD;
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Method symbol
          && name.equals(symbol.name)
          && result.equals(symbol.result)
          && isStatic == symbol.isStatic
          && isDirect == symbol.isDirect
          && isConst == symbol.isConst
          && combiner == symbol.combiner;
    }

    @Override
    public int hashCode() {
      return name.hashCode();
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitMethod(this);
    }
  }

  /** An enum. */
  record Enumeration(KsidName name, Flavour flavour, Span span) implements Symbol {
    @Override
    public NameKind kind() {
      return NameKind.ENUM;
    }

    /** The type that the enum's name stands for. */
    public Type type() {
      return new Type.EnumType(
          name, flavour == Flavour.NAMES ? Type.Primitive.NAME : Type.Primitive.INT);
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Enumeration symbol
          && name.equals(symbol.name)
          && flavour == symbol.flavour;
    }

    @Override
    public int hashCode() {
      return name.hashCode();
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitEnumeration(this);
    }
  }

  /** The three kinds of enum. */
  enum Flavour {
    /** {@code enum}. */
    INTEGERS,
    /** {@code flags enum}. */
    FLAGS,
    /** {@code name enum}. */
    NAMES
  }

  /** Calls the method of {@code visitor} for this kind of symbol. */
  <R> R accept(Visitor<R> visitor);

  /** An operation with a method for each kind of symbol, so that none can be forgotten. */
  interface Visitor<R> {
    R visitPlain(Plain node);

    R visitVariable(Variable node);

    R visitMethod(Method node);

    R visitEnumeration(Enumeration node);
  }
}
