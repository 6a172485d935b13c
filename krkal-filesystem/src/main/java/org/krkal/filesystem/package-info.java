/** Finding, decoding and writing files. Nothing here knows the language. */
@NullMarked
package org.krkal.filesystem;

import org.jspecify.annotations.NullMarked;
