/** The parts of the language that an engine configures. */
@NullMarked
package org.krkal.compiler.dialect;

import org.jspecify.annotations.NullMarked;
