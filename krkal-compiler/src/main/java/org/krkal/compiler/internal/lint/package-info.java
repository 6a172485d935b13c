/** Warnings about valid programs, for the mistakes that loose coupling hides until run time. */
@NullMarked
package org.krkal.compiler.internal.lint;

import org.jspecify.annotations.NullMarked;
