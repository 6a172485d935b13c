/** Resolves the names in bodies and edit tags, and gives every expression its type. */
@NullMarked
package org.krkal.migrate.internal.bind;

import org.jspecify.annotations.NullMarked;
