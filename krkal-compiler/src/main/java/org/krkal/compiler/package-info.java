/** The compiler's entry point: {@link org.krkal.compiler.KrkalCompiler}. */
@NullMarked
package org.krkal.compiler;

import org.jspecify.annotations.NullMarked;
