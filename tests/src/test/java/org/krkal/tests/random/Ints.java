package org.krkal.tests.random;

import java.util.ArrayList;
import java.util.List;

/** An array of the evaluator. */
final class Ints {
  final List<Integer> elements = new ArrayList<>();
  private int locks;

  /** The array in a variable, which gets a new one if it holds null. */
  static Ints in(Cell variable) {
    if (variable.get() == null) {
      variable.set(new Ints());
    }
    return (Ints) variable.get();
  }

  List<Integer> resizable() {
    Machine.require(locks == 0);
    return elements;
  }

  Cell element(int index) {
    return new Cell() {
      @Override
      public Object get() {
        Machine.require(index >= 0 && index < elements.size());
        return elements.get(index);
      }

      @Override
      public void set(Object value) {
        Machine.require(index >= 0 && index < elements.size());
        elements.set(index, (Integer) value);
      }

      @Override
      public void lock(int change) {
        locks += change;
      }
    };
  }
}
