/** Noticing that files have changed. Shared with the other modules, but not API. */
@NullMarked
package org.krkal.filesystem.internal;

import org.jspecify.annotations.NullMarked;
