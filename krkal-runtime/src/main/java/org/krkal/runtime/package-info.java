/** Gives a back end the C++ sources of the runtime. */
@NullMarked
package org.krkal.runtime;

import org.jspecify.annotations.NullMarked;
