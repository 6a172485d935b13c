/** The components that migrated projects include. */
@NullMarked
package org.krkal.migrate.internal.library;

import org.jspecify.annotations.NullMarked;
