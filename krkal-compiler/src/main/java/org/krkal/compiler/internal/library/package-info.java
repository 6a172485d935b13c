/** The components that providers supply, the standard library among them. */
@NullMarked
package org.krkal.compiler.internal.library;

import org.jspecify.annotations.NullMarked;
