/**
 * Immutable syntax trees. They record what a file says, not what its names mean, so they depend on
 * that file alone.
 */
@NullMarked
package org.krkal.lexer.internal.tree;

import org.jspecify.annotations.NullMarked;
