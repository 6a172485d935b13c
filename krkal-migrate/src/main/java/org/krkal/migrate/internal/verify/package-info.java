/** Compiles the translation, and reports what it finds at the 2.0 lines. */
@NullMarked
package org.krkal.migrate.internal.verify;

import org.jspecify.annotations.NullMarked;
