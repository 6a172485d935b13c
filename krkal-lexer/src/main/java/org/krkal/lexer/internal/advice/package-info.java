/** Recognises the forms of other languages in code that has an error, and builds fixes. */
@NullMarked
package org.krkal.lexer.internal.advice;

import org.jspecify.annotations.NullMarked;
