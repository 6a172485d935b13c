/** The C++ back end: {@link org.krkal.cpp.CppGenerator} and {@link org.krkal.cpp.NativeBuild}. */
@NullMarked
package org.krkal.cpp;

import org.jspecify.annotations.NullMarked;
