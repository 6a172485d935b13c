/** From the typed trees of routines to C++ functions. */
@NullMarked
package org.krkal.cpp.internal.body;

import org.jspecify.annotations.NullMarked;
