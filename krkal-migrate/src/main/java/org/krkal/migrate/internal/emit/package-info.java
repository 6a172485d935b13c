/** Writes the 3.0 project. */
@NullMarked
package org.krkal.migrate.internal.emit;

import org.jspecify.annotations.NullMarked;
