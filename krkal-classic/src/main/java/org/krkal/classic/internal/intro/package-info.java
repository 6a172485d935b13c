/** Converts the pages of text and pictures that levels show. */
@NullMarked
package org.krkal.classic.internal.intro;

import org.jspecify.annotations.NullMarked;
