/** Finds the files of a project and keeps what has been parsed of each. */
@NullMarked
package org.krkal.compiler.internal.include;

import org.jspecify.annotations.NullMarked;
