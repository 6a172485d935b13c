/** The engine of Krkal 2, as components in Krkal C. */
@NullMarked
package org.krkal.classic.internal.library;

import org.jspecify.annotations.NullMarked;
