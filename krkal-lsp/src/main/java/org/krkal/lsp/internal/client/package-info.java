/** What differs between editors: what they understand, and how they spell URIs. */
@NullMarked
package org.krkal.lsp.internal.client;

import org.jspecify.annotations.NullMarked;
