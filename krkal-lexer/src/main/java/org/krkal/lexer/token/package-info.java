/** The words and operators of the language that syntax trees and checked programs share. */
@NullMarked
package org.krkal.lexer.token;

import org.jspecify.annotations.NullMarked;
