/** Converts a level from its register to the text that the engine loads. */
@NullMarked
package org.krkal.classic.internal.level;

import org.jspecify.annotations.NullMarked;
