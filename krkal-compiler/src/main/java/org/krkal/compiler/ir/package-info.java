/**
 * Typed method trees. Every conversion, inferred type and kind of call is explicit, so a back end
 * decides nothing about the language. Operands are evaluated in the order of a node's components.
 */
@NullMarked
package org.krkal.compiler.ir;

import org.jspecify.annotations.NullMarked;
