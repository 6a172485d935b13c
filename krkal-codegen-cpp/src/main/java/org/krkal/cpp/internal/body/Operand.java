package org.krkal.cpp.internal.body;

import org.krkal.compiler.model.Type;

/**
 * A snippet with what it takes to keep it in a temporary.
 *
 * @param isPlace whether the variable is wanted rather than its value
 * @param isHeld whether it is in a temporary already
 */
record Operand(Snippet snippet, Type type, boolean isPlace, boolean isHeld) {
  Operand(Snippet snippet, Type type, boolean isPlace) {
    this(snippet, type, isPlace, false);
  }
}
