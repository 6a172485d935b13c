/** Collects the declarations of all scripts, and applies the unclean operations. */
@NullMarked
package org.krkal.migrate.internal.declare;

import org.jspecify.annotations.NullMarked;
