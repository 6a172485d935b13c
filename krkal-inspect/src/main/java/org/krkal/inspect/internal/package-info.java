/** How the types file and each query are put together. */
@NullMarked
package org.krkal.inspect.internal;

import org.jspecify.annotations.NullMarked;
