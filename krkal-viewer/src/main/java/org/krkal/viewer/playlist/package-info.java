/** Lets one page play several programs, one after another. */
@NullMarked
package org.krkal.viewer.playlist;

import org.jspecify.annotations.NullMarked;
