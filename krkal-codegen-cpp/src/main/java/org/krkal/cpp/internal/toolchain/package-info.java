/** Finding and driving the C++ compiler. */
@NullMarked
package org.krkal.cpp.internal.toolchain;

import org.jspecify.annotations.NullMarked;
