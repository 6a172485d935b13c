/** Finds the changes between two versions of a project that can stop a mod compiling. */
@NullMarked
package org.krkal.inspect.internal.diff;

import org.jspecify.annotations.NullMarked;
