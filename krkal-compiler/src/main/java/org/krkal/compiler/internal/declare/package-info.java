/** Enters the declarations of all files: names, their kinds and types, and the items of classes. */
@NullMarked
package org.krkal.compiler.internal.declare;

import org.jspecify.annotations.NullMarked;
