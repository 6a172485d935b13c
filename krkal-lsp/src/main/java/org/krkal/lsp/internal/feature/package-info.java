/** One class for each thing that an editor asks, from an analysis to the protocol's objects. */
@NullMarked
package org.krkal.lsp.internal.feature;

import org.jspecify.annotations.NullMarked;
