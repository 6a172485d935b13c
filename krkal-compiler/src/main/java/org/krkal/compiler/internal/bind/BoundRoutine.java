package org.krkal.compiler.internal.bind;

import org.krkal.compiler.ir.Routine;
import org.krkal.lexer.diag.Outcome;

/**
 * A routine with its diagnostics, and the evidence that tells whether an edit affects it.
 *
 * @param declaration the member or data block that the code belongs to
 */
record BoundRoutine(Object declaration, Outcome<Routine> code, Evidence evidence) {}
