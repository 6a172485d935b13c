/** From text to syntax trees. {@link org.krkal.lexer.internal.parse.SyntaxParser} is the way in. */
@NullMarked
package org.krkal.lexer.internal.parse;

import org.jspecify.annotations.NullMarked;
