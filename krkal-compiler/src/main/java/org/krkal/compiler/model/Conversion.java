package org.krkal.compiler.model;

/** What it takes to use a value of one type as another. All conversions are implicit. */
public enum Conversion {
  /** Nothing: the same type, an ancestor, more constness, or an enum and its base. */
  IDENTITY,
  /** Between {@code int}, {@code char} and {@code double}. A double is rounded, halves upwards. */
  NUMERIC,
  /** From {@code null}, giving 0 or null. */
  FROM_NULL,
  /** To a class that the object may not be of, giving null if it is not. */
  CAST,
  /** Refused, only because constness would be lost. */
  DROPS_CONST,
  /** Refused. */
  IMPOSSIBLE;

  /** Whether the conversion can be made. */
  public boolean isAllowed() {
    return this != DROPS_CONST && this != IMPOSSIBLE;
  }

  /** The conversion that an assignment makes. */
  public static Conversion between(Type from, Type to, NameGraph graph) {
    if (from == Type.Primitive.VOID || to == Type.Primitive.VOID) {
      return IMPOSSIBLE;
    }
    if (from == Type.Primitive.NULL) {
      return FROM_NULL;
    }
    if (from instanceof Type.ObjectType source && to instanceof Type.ObjectType target) {
      if (dropsConst(from, to)) {
        return DROPS_CONST;
      }
      return graph.isAtOrBelow(source.className(), target.className()) ? IDENTITY : CAST;
    }
    if (from instanceof Type.ArrayType && to instanceof Type.ArrayType) {
      if (!from.withConstThroughout(false).equals(to.withConstThroughout(false))) {
        return IMPOSSIBLE;
      }
      return dropsConst(from, to) ? DROPS_CONST : IDENTITY;
    }
    if (from.underlying() == to.underlying()) {
      return IDENTITY;
    }
    return from.isNumber() && to.isNumber() ? NUMERIC : IMPOSSIBLE;
  }

  /** The conversion that a safe call makes, to which an array of an enum is one of its base. */
  public static Conversion inSafeCall(Type from, Type to, NameGraph graph) {
    return between(withoutEnums(from), withoutEnums(to), graph);
  }

  private static Type withoutEnums(Type type) {
    return type instanceof Type.ArrayType array
        ? new Type.ArrayType(withoutEnums(array.element()), array.isConst())
        : type.underlying();
  }

  private static boolean dropsConst(Type from, Type to) {
    if (from.isConst() && !to.isConst()) {
      return true;
    }
    return from instanceof Type.ArrayType source
        && to instanceof Type.ArrayType target
        && dropsConst(source.element(), target.element());
  }
}
