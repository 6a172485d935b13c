/**
 * The formatter. It only ever decides what goes between two tokens: {@code Spacing} and the two
 * layout visitors say what each gap may become, {@code LineBreaker} chooses, and {@code GapWriter}
 * puts the white space around the comments that are there.
 */
@NullMarked
package org.krkal.lexer.internal.format;

import org.jspecify.annotations.NullMarked;
