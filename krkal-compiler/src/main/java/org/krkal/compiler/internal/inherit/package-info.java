/** Orders names by their dependencies, and gives classes the items of their ancestors. */
@NullMarked
package org.krkal.compiler.internal.inherit;

import org.jspecify.annotations.NullMarked;
