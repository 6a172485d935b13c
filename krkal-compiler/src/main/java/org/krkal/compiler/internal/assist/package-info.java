/** Reads half-written code by its tokens, and works out what fits at a cursor. */
@NullMarked
package org.krkal.compiler.internal.assist;

import org.jspecify.annotations.NullMarked;
