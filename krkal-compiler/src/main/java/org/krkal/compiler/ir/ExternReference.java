package org.krkal.compiler.ir;

import org.krkal.compiler.model.KsidName;
import org.krkal.compiler.model.Member;
import org.krkal.compiler.model.Symbol;
import org.krkal.lexer.diag.Span;

/**
 * A macro in an extern body, which a back end replaces with its own way to reach the thing named.
 */
public sealed interface ExternReference {
  /** The text to replace. */
  Span span();

  /** {@code _KSID_(name)}. */
  record ToName(KsidName name, Span span) implements ExternReference {}

  /** {@code _KSG_(variable)} or {@code _KSV_(Class, variable)}. */
  record ToVariable(Symbol.Variable variable, Span span) implements ExternReference {}

  /** {@code _KSC_(From, To)}. */
  record ToCast(KsidName target, Span span) implements ExternReference {}

  /** {@code _KSDM_(method)}. */
  record ToMethod(Member.Method method, Span span) implements ExternReference {}
}
