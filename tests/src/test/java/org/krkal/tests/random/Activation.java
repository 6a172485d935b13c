package org.krkal.tests.random;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/** One run of one body. */
record Activation(
    Machine machine,
    Instance self,
    Instance sender,
    Map<String, Cell> locals,
    Set<String> assigned) {
  Activation(Machine machine, Instance self, Instance sender) {
    this(machine, self, sender, new HashMap<>(), new HashSet<>());
  }
}
