/** The constant tables that describe a program to the runtime; {@code metadata.h} declares them. */
@NullMarked
package org.krkal.cpp.internal.tables;

import org.jspecify.annotations.NullMarked;
