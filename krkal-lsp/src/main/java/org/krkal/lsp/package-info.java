/** The language server: {@link org.krkal.lsp.KrkalLanguageServer}. */
@NullMarked
package org.krkal.lsp;

import org.jspecify.annotations.NullMarked;
