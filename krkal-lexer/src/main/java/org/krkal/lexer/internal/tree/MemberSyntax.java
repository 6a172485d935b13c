package org.krkal.lexer.internal.tree;

import com.google.common.collect.ImmutableList;
import org.krkal.lexer.diag.Span;

/** An item in a class block. A list of names gives one item for each. */
public sealed interface MemberSyntax {
  /** The item's name, attributes and initialiser. */
  Declarator declarator();

  /** A member variable, static variable or constant. */
  record Variable(TypeSyntax type, Declarator declarator) implements MemberSyntax {

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitVariable(this);
    }
  }

  /** A method. Its {@code body}, braces included, is parsed when it is needed. */
  record Method(
      TypeSyntax type, Declarator declarator, ImmutableList<Parameter> parameters, Span body)
      implements MemberSyntax {

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitMethod(this);
    }
  }

  /** A group of items, which matters to editors only. */
  record Group(KindSyntax kind, Declarator declarator, ImmutableList<MemberSyntax> members)
      implements MemberSyntax {

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitGroup(this);
    }
  }

  /** A button or other control, which matters to editors only. */
  record Control(KindSyntax kind, Declarator declarator) implements MemberSyntax {

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitControl(this);
    }
  }

  /** A parameter of a method. */
  record Parameter(TypeSyntax type, Declarator declarator) {}

  /** Calls the method of {@code visitor} for this kind of item. */
  <R> R accept(Visitor<R> visitor);

  /** An operation with a method for each kind of item, so that none can be forgotten. */
  interface Visitor<R> {
    R visitVariable(Variable node);

    R visitMethod(Method node);

    R visitGroup(Group node);

    R visitControl(Control node);
  }
}
