package org.krkal.tests.random;

import java.util.List;

/** The types of random programs, and the conversions between their values. */
record Kind(String text) {
  static final Kind INT = new Kind("int");
  static final Kind CHAR = new Kind("char");
  static final Kind DOUBLE = new Kind("double");
  static final Kind NAME = new Kind("name");
  static final Kind INTS = new Kind("int[]");

  boolean isNumber() {
    return List.of(INT, CHAR, DOUBLE).contains(this);
  }

  /** Any other kind is a class, and its text is the class's name. */
  boolean isClass() {
    return !isNumber() && !List.of(NAME, INTS).contains(this);
  }

  Object zero() {
    return isNumber() ? convert(0, null) : null;
  }

  boolean accepts(Kind other) {
    return equals(other) || (isNumber() && other.isNumber()) || (isClass() && other.isClass());
  }

  Object convert(Object value, Order order) {
    if (equals(DOUBLE)) {
      return ((Number) value).doubleValue();
    }
    if (isNumber()) {
      int whole = value instanceof Double real ? (int) Math.floor(real + 0.5) : (Integer) value;
      return equals(CHAR) ? whole & 0xFFFF : whole;
    }
    return value instanceof Instance object && !order.isAtOrBelow(object.type, text) ? null : value;
  }

  static boolean isTrue(Object value) {
    return value instanceof Number number ? number.doubleValue() != 0 : value != null;
  }
}
