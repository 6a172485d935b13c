/** From the syntax of bodies, initialisers and constants to typed trees. */
@NullMarked
package org.krkal.compiler.internal.bind;

import org.jspecify.annotations.NullMarked;
