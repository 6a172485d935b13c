/** The back end that {@code --backend html} selects. */
@NullMarked
package org.krkal.html;

import org.jspecify.annotations.NullMarked;
