/** The interface by which a jar gives projects components to include. */
@NullMarked
package org.krkal.compiler.library;

import org.jspecify.annotations.NullMarked;
