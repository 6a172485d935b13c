/** Type information in the forms that other tools and people read. */
@NullMarked
package org.krkal.inspect;

import org.jspecify.annotations.NullMarked;
