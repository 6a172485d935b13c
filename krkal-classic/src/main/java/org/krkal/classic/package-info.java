/** Turns the files of the game Krkal 2 into a project in Krkal C 3.0. */
@NullMarked
package org.krkal.classic;

import org.jspecify.annotations.NullMarked;
