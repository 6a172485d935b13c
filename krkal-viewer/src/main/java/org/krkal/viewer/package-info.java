/** A page over a running game: {@link org.krkal.viewer.Viewer}. */
@NullMarked
package org.krkal.viewer;

import org.jspecify.annotations.NullMarked;
