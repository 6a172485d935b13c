/** Converts all that is seen and heard of a game, or of one level. */
@NullMarked
package org.krkal.classic.internal.media;

import org.jspecify.annotations.NullMarked;
