package org.krkal.migrate.internal.model;

import com.google.common.base.Ascii;
import java.util.Optional;

/** A type of Krkal C 2.0. */
public sealed interface Type {
  /** Whether this is {@code char}, {@code int} or {@code double}. */
  default boolean isNumber() {
    return isInteger() || this == Basic.DOUBLE;
  }

  /** Whether this is {@code char} or {@code int}. */
  default boolean isInteger() {
    return this == Basic.CHAR || this == Basic.INT;
  }

  /** Whether this is a string, or a {@code char*}. */
  default boolean isText() {
    return this instanceof Text || equals(new Pointer(Basic.CHAR));
  }

  /** What indexing or {@code *} gives, if this type allows it. */
  default Optional<Type> inner() {
    return this instanceof Container container
        ? Optional.of(container.element())
        : Optional.empty();
  }

  /** The type that is left once every dimension of a fixed array is indexed. */
  default Type byValue() {
    return this instanceof FixedArray array ? array.element().byValue() : this;
  }

  /** A type without parts. */
  enum Basic implements Type {
    VOID,
    CHAR,
    INT,
    DOUBLE,
    NAME,
    OBJPTR,
    /** Of {@code null} and its typed kin. */
    NULL,
    /** Of a call through a name value, and of whatever has been reported as wrong. */
    UNKNOWN;

    @Override
    public String toString() {
      return Ascii.toLowerCase(name());
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitBasic(this);
    }
  }

  /** A type whose values lead to others. */
  sealed interface Container extends Type {
    /** The type of those others. */
    Type element();
  }

  /** {@code string[capacity]}: a buffer, which assignment copies. */
  record Text(int capacity) implements Container {
    /** The capacity of a plain {@code string}, and the most that any has. */
    public static final int LONGEST = 250;

    @Override
    public Type element() {
      return Basic.CHAR;
    }

    @Override
    public String toString() {
      return "string";
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitText(this);
    }
  }

  /** {@code inta} or its kin: a reference to an array that grows when it is written to. */
  record KernelArray(Basic element) implements Container {
    @Override
    public String toString() {
      return element + "a";
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitKernelArray(this);
    }
  }

  /** {@code element name[size]}. */
  record FixedArray(Type element, int size) implements Container {
    @Override
    public String toString() {
      return element + "[]";
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitFixedArray(this);
    }
  }

  /** {@code element*}. */
  record Pointer(Type element) implements Container {
    @Override
    public String toString() {
      return element + "*";
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitPointer(this);
    }
  }

  /** A struct held by value. */
  record Struct(Symbol.Struct symbol) implements Type {
    @Override
    public String toString() {
      return symbol.name().toString();
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitStruct(this);
    }
  }

  /** Calls the method of {@code visitor} for this kind of type. */
  <R> R accept(Visitor<R> visitor);

  /** An operation with a method for each kind of type, so that none can be forgotten. */
  interface Visitor<R> {
    R visitBasic(Basic node);

    R visitText(Text node);

    R visitKernelArray(KernelArray node);

    R visitFixedArray(FixedArray node);

    R visitPointer(Pointer node);

    R visitStruct(Struct node);
  }
}
