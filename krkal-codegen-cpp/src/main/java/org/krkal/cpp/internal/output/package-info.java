/** The files of a build folder: generated units, the runtime's sources and the CMake project. */
@NullMarked
package org.krkal.cpp.internal.output;

import org.jspecify.annotations.NullMarked;
