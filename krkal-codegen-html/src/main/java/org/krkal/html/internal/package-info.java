/** The content of the reference's pages. The templates beside these classes give it its form. */
@NullMarked
package org.krkal.html.internal;

import org.jspecify.annotations.NullMarked;
