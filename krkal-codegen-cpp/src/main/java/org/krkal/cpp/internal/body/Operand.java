package org.krkal.cpp.internal.body;

import org.krkal.compiler.model.Type;

/**
 * A snippet with what it takes to keep it in a temporary.
 *
 * @param isPlace whether the variable is wanted rather than its value
 */
record Operand(Snippet snippet, Type type, boolean isPlace) {}
