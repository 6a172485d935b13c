/** Finds what a misspelt word was meant to be. Shared with the other modules, but not API. */
@NullMarked
package org.krkal.compiler.internal.spelling;

import org.jspecify.annotations.NullMarked;
