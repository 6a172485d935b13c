/** Syntax trees of Krkal C 2.0. */
@NullMarked
package org.krkal.migrate.internal.tree;

import org.jspecify.annotations.NullMarked;
