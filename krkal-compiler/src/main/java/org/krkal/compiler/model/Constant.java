package org.krkal.compiler.model;

import static com.google.common.collect.ImmutableList.toImmutableList;

import com.google.common.collect.ImmutableList;
import java.util.List;

/** A value known at compile time. */
public sealed interface Constant {
  /** An {@code int}, or a {@code char} as its code unit. */
  record Int(int value) implements Constant {

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitInt(this);
    }
  }

  /** A {@code double}. */
  record Real(double value) implements Constant {

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitReal(this);
    }
  }

  /** A name. */
  record Name(KsidName value) implements Constant {

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitName(this);
    }
  }

  /** The null name, object or array. */
  record Null() implements Constant {

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitNull(this);
    }
  }

  /** An array of {@code char}. */
  record Text(String value) implements Constant {

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitText(this);
    }
  }

  /** Any other array. */
  record Array(ImmutableList<Constant> elements) implements Constant {

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitArray(this);
    }
  }

  /** The value that a variable of {@code type} starts with. */
  static Constant zeroOf(Type type) {
    if (type.isInteger()) {
      return new Int(0);
    }
    return type == Type.Primitive.DOUBLE ? new Real(0) : new Null();
  }

  /** The array of these elements, which are of type {@code element}. */
  static Constant arrayOf(Type element, List<Constant> elements) {
    if (element != Type.Primitive.CHAR) {
      return new Array(ImmutableList.copyOf(elements));
    }
    StringBuilder text = new StringBuilder();
    elements.forEach(unit -> text.append((char) ((Int) unit).value()));
    return new Text(text.toString());
  }

  /** The elements of an array; none for null. */
  default ImmutableList<Constant> elements() {
    return this instanceof Text text
        ? text.value().chars().mapToObj(Int::new).collect(toImmutableList())
        : ImmutableList.of();
  }

  /** Calls the method of {@code visitor} for this kind of value. */
  <R> R accept(Visitor<R> visitor);

  /** An operation with a method for each kind of value, so that none can be forgotten. */
  interface Visitor<R> {
    R visitInt(Int node);

    R visitReal(Real node);

    R visitName(Name node);

    R visitNull(Null node);

    R visitText(Text node);

    R visitArray(Array node);
  }
}
