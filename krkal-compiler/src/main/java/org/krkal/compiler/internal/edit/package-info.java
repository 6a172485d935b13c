/** Edits to the headers of source files, for the commands that exist to make them. */
@NullMarked
package org.krkal.compiler.internal.edit;

import org.jspecify.annotations.NullMarked;
