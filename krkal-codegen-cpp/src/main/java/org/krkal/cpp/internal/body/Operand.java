package org.krkal.cpp.internal.body;

import org.krkal.compiler.model.Type;

/**
 * An expression with what it takes to keep it in a temporary.
 *
 * @param isPlace whether the variable is wanted rather than its value
 * @param isHeld whether it is in a temporary already
 */
record Operand(CppExpression code, Type type, boolean isPlace, boolean isHeld) {
  Operand(CppExpression code, Type type, boolean isPlace) {
    this(code, type, isPlace, false);
  }
}
