/** Diagnostics as data: what is wrong, where, and what to do about it. */
@NullMarked
package org.krkal.lexer.diag;

import org.jspecify.annotations.NullMarked;
