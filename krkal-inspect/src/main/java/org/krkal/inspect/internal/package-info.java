/** How names and places are spelt, and how the types file is written. */
@NullMarked
package org.krkal.inspect.internal;

import org.jspecify.annotations.NullMarked;
