/** The interface between the compiler and its back ends. */
@NullMarked
package org.krkal.compiler.backend;

import org.jspecify.annotations.NullMarked;
