/** Fragments of generated code, what they need declared, and how they are packed into files. */
@NullMarked
package org.krkal.cpp.internal.unit;

import org.jspecify.annotations.NullMarked;
