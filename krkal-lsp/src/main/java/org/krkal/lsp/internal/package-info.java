/** The protocol's services, and the documents and projects that they work on. */
@NullMarked
package org.krkal.lsp.internal;

import org.jspecify.annotations.NullMarked;
