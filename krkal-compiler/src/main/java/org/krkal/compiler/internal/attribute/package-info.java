/** Which attributes exist, where each may stand, and their values. */
@NullMarked
package org.krkal.compiler.internal.attribute;

import org.jspecify.annotations.NullMarked;
