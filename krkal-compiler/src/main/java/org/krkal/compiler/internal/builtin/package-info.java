/** What sets krkalc's own components apart from an engine's. Other modules of krkalc may use it. */
@NullMarked
package org.krkal.compiler.internal.builtin;

import org.jspecify.annotations.NullMarked;
