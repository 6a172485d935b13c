/** From names as written to KSID names: versions, contexts and advice when there is no match. */
@NullMarked
package org.krkal.compiler.internal.names;

import org.jspecify.annotations.NullMarked;
