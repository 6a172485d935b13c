package org.krkal.tests.random;

import java.util.function.Function;

/** A piece of a program: its source text, and what evaluating it does. */
record Term<T>(String text, Kind kind, Function<Activation, T> evaluate) {
  T in(Activation activation) {
    activation.machine().spendFuel();
    return evaluate.apply(activation);
  }
}
