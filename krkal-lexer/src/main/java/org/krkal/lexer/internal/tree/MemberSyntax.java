package org.krkal.lexer.internal.tree;

import com.google.common.collect.ImmutableList;
import org.krkal.lexer.diag.Span;

/** An item in a class block. A list of names gives one item for each. */
public sealed interface MemberSyntax {
  /** The item's name, attributes and initialiser. */
  Declarator declarator();

  /** A member variable, static variable or constant. */
  record Variable(TypeSyntax type, Declarator declarator) implements MemberSyntax {}

  /** A method. Its {@code body}, braces included, is parsed when it is needed. */
  record Method(
      TypeSyntax type, Declarator declarator, ImmutableList<Parameter> parameters, Span body)
      implements MemberSyntax {}

  /** A group of items, which matters to editors only. */
  record Group(KindSyntax kind, Declarator declarator, ImmutableList<MemberSyntax> members)
      implements MemberSyntax {}

  /** A button or other control, which matters to editors only. */
  record Control(KindSyntax kind, Declarator declarator) implements MemberSyntax {}

  /** A parameter of a method. */
  record Parameter(TypeSyntax type, Declarator declarator) {}
}
