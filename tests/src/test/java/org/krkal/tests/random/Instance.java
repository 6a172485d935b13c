package org.krkal.tests.random;

import java.util.HashMap;
import java.util.Map;

/** An object of the evaluator. */
final class Instance {
  final String type;
  final Map<String, Cell> variables = new HashMap<>();
  boolean isDead;

  Instance(String type) {
    this.type = type;
  }
}
