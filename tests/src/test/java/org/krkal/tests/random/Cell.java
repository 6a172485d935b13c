package org.krkal.tests.random;

/** A variable or an element. Reading or writing it may be a run-time error. */
interface Cell {
  Object get();

  void set(Object value);

  /** Counts the calls that hold it as a {@code ret} argument. */
  default void lock(int change) {}

  static Cell holding(Object initial) {
    return new Cell() {
      private Object held = initial;

      @Override
      public Object get() {
        return held;
      }

      @Override
      public void set(Object value) {
        held = value;
      }
    };
  }

  /** A variable of null. */
  static Cell missing() {
    return new Ints().element(0);
  }
}
