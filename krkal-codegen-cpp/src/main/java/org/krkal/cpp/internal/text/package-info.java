/** Writing C++ and CMake text, with users' text kept as text. */
@NullMarked
package org.krkal.cpp.internal.text;

import org.jspecify.annotations.NullMarked;
