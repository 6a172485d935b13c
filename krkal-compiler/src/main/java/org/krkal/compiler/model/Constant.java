package org.krkal.compiler.model;

import static com.google.common.collect.ImmutableList.toImmutableList;

import com.google.common.collect.ImmutableList;
import java.util.List;

/** A value known at compile time. */
public sealed interface Constant {
  /** An {@code int}, or a {@code char} as its code unit. */
  record Int(int value) implements Constant {}

  /** A {@code double}. */
  record Real(double value) implements Constant {}

  /** A name. */
  record Name(KsidName value) implements Constant {}

  /** The null name, object or array. */
  record Null() implements Constant {}

  /** An array of {@code char}. */
  record Text(String value) implements Constant {}

  /** Any other array. */
  record Array(ImmutableList<Constant> elements) implements Constant {}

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
}
