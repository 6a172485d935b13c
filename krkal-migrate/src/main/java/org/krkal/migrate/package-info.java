/** Translates a script in Krkal C 2.0, with its includes, to a project in Krkal C 3.0. */
@NullMarked
package org.krkal.migrate;

import org.jspecify.annotations.NullMarked;
