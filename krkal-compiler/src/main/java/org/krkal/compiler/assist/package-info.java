/** What an editor asks about source text: {@link org.krkal.compiler.assist.Analyzer}. */
@NullMarked
package org.krkal.compiler.assist;

import org.jspecify.annotations.NullMarked;
