/** The {@code krkalc} command: arguments in, calls out. */
@NullMarked
package org.krkal.cli.internal;

import org.jspecify.annotations.NullMarked;
