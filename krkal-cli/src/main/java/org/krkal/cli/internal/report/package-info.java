/** Diagnostics as people and tools read them. */
@NullMarked
package org.krkal.cli.internal.report;

import org.jspecify.annotations.NullMarked;
