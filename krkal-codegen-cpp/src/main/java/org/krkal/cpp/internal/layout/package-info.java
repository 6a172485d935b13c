/** What is decided once for the whole program: offsets, numbers, identifiers and signatures. */
@NullMarked
package org.krkal.cpp.internal.layout;

import org.jspecify.annotations.NullMarked;
