/** Converts the game's sounds to files that a browser plays. */
@NullMarked
package org.krkal.classic.internal.sound;

import org.jspecify.annotations.NullMarked;
