/** Finds and parses a script's includes, each before its includer. */
@NullMarked
package org.krkal.migrate.internal.load;

import org.jspecify.annotations.NullMarked;
