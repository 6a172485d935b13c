/** From the text of one script to its syntax tree: header, preprocessor and parser. */
@NullMarked
package org.krkal.migrate.internal.parse;

import org.jspecify.annotations.NullMarked;
