/** The functions that make safe calls and deliver messages whose names are constant. */
@NullMarked
package org.krkal.cpp.internal.dispatch;

import org.jspecify.annotations.NullMarked;
