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
  record ToName(KsidName name, Span span) implements ExternReference {

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitToName(this);
    }
  }

  /** {@code _KSG_(variable)} or {@code _KSV_(Class, variable)}. */
  record ToVariable(Symbol.Variable variable, Span span) implements ExternReference {

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitToVariable(this);
    }
  }

  /** {@code _KSC_(From, To)}. */
  record ToCast(KsidName target, Span span) implements ExternReference {

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitToCast(this);
    }
  }

  /** {@code _KSDM_(method)}. */
  record ToMethod(Member.Method method, Span span) implements ExternReference {

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitToMethod(this);
    }
  }

  /** Calls the method of {@code visitor} for this kind of reference. */
  <R> R accept(Visitor<R> visitor);

  /** An operation with a method for each kind of reference, so that none can be forgotten. */
  interface Visitor<R> {
    R visitToName(ToName node);

    R visitToVariable(ToVariable node);

    R visitToCast(ToCast node);

    R visitToMethod(ToMethod node);
  }
}
