/** Puts the results of the other phases together as type information and as a program. */
@NullMarked
package org.krkal.compiler.internal.assemble;

import org.jspecify.annotations.NullMarked;
