/** Laying out Krkal C in its one style. */
@NullMarked
package org.krkal.lexer.format;

import org.jspecify.annotations.NullMarked;
