/** Which bodies answer a safe call, in what order and with which arguments, for every back end. */
@NullMarked
package org.krkal.compiler.dispatch;

import org.jspecify.annotations.NullMarked;
