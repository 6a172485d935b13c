/** Whole-program facts that decide which 3.0 form keeps a construct's meaning. */
@NullMarked
package org.krkal.migrate.internal.analyze;

import org.jspecify.annotations.NullMarked;
