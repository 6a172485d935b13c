package org.krkal.compiler.model;

import com.google.common.base.Ascii;
import java.util.Optional;

/** The type of a value. Constness that travels with a reference is part of it. */
public sealed interface Type {
  /** {@code object}. */
  static ObjectType object() {
    return new ObjectType(KnownNames.OBJECT, false);
  }

  /** {@code string}. */
  static ArrayType string() {
    return new ArrayType(Primitive.CHAR, false);
  }

  /** The types that have no parts. */
  enum Primitive implements Type {
    INT,
    CHAR,
    DOUBLE,
    NAME,
    VOID,
    /** The type of {@code null}, which converts to every other. */
    NULL,
    /** The type of whatever has a mistake that is already reported. No valid program holds it. */
    ERROR;

    @Override
    public String toString() {
      return Ascii.toLowerCase(name());
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitPrimitive(this);
    }
  }

  /** A reference to an object of a class or a descendant; {@code isConst} is {@code consto}. */
  record ObjectType(KsidName className, boolean isConst) implements Type {
    @Override
    public String toString() {
      return TypeText.of(this);
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitObjectType(this);
    }
  }

  /** An enum, whose base is {@code int} or {@code name}. */
  record EnumType(KsidName name, Primitive base) implements Type {
    @Override
    public String toString() {
      return TypeText.of(this);
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitEnumType(this);
    }
  }

  /** A reference to an array; {@code isConst} forbids changing this level through it. */
  record ArrayType(Type element, boolean isConst) implements Type {
    /** How deeply arrays can nest. */
    public static final int MOST_DIMENSIONS = 15;

    @Override
    public String toString() {
      return TypeText.of(this);
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitArrayType(this);
    }
  }

  /** The base type of an enum; any other type itself. */
  default Type underlying() {
    return this instanceof EnumType enumType ? enumType.base() : this;
  }

  /** Whether values are {@code int}, {@code char} or {@code double}. */
  default boolean isNumber() {
    return isInteger() || this == Primitive.DOUBLE;
  }

  /** Whether values are {@code int} or {@code char}. */
  default boolean isInteger() {
    return underlying() == Primitive.INT || this == Primitive.CHAR;
  }

  /** Whether values are names. */
  default boolean isName() {
    return underlying() == Primitive.NAME;
  }

  /** The number of array levels. */
  default int dimensions() {
    return this instanceof ArrayType array ? 1 + array.element().dimensions() : 0;
  }

  /** The type under all array levels. */
  default Type innermost() {
    return this instanceof ArrayType array ? array.element().innermost() : this;
  }

  /** The class or enum under all array levels, if it is one. */
  default Optional<KsidName> namedBase() {
    if (innermost() instanceof ObjectType object) {
      return Optional.of(object.className());
    }
    return innermost() instanceof EnumType enumType
        ? Optional.of(enumType.name())
        : Optional.empty();
  }

  /** Whether the outermost level, or the object, is const. */
  default boolean isConst() {
    return false;
  }

  /** This type with the constness of its outermost level, or of the object, set. */
  default Type withConst(boolean isConst) {
    if (this instanceof ArrayType array) {
      return new ArrayType(array.element(), isConst);
    }
    return this instanceof ObjectType object ? new ObjectType(object.className(), isConst) : this;
  }

  /** This type with the constness of every level set. */
  default Type withConstThroughout(boolean isConst) {
    return this instanceof ArrayType array
        ? new ArrayType(array.element().withConstThroughout(isConst), isConst)
        : withConst(isConst);
  }

  /** Calls the method of {@code visitor} for this kind of type. */
  <R> R accept(Visitor<R> visitor);

  /** An operation with a method for each kind of type, so that none can be forgotten. */
  interface Visitor<R> {
    R visitPrimitive(Primitive node);

    R visitObjectType(ObjectType node);

    R visitEnumType(EnumType node);

    R visitArrayType(ArrayType node);
  }
}
