/** What {@code --debug} adds: the source's names and types, and the scripts for GDB. */
@NullMarked
package org.krkal.cpp.internal.debug;

import org.jspecify.annotations.NullMarked;
