/** Converts textures and animations to PNG files, and graphics rules to text. */
@NullMarked
package org.krkal.classic.internal.graphics;

import org.jspecify.annotations.NullMarked;
