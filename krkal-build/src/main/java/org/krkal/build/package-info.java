/** The one build pipeline. Its entry point is {@link org.krkal.build.KrkalBuild}. */
@NullMarked
package org.krkal.build;

import org.jspecify.annotations.NullMarked;
