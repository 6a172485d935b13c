/** Finds a project's tests, runs each in a process of its own, and reports on them. */
@NullMarked
package org.krkal.cli.internal.testing;

import org.jspecify.annotations.NullMarked;
