package org.krkal.lexer.internal.tree;

import com.google.common.collect.ImmutableList;
import org.jspecify.annotations.Nullable;
import org.krkal.lexer.diag.Span;

/** A declaration at the top level of a file. A list of names gives one declaration for each. */
public sealed interface DeclarationSyntax {

  /** {@code KIND name X;}. */
  record PlainName(KindSyntax kind, Declarator declarator) implements DeclarationSyntax {

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitPlainName(this);
    }
  }

  /** {@code int x;} or {@code int F();}: the name and type of a variable or method. */
  record TypedName(TypeSyntax type, Declarator declarator, boolean isMethod)
      implements DeclarationSyntax {

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitTypedName(this);
    }
  }

  /**
   * One link of a {@code depend} chain: each of {@code children} is below each of {@code parents}.
   */
  record Dependency(ImmutableList<NameSyntax> parents, ImmutableList<NameSyntax> children)
      implements DeclarationSyntax {

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitDependency(this);
    }
  }

  /** {@code class X { ... }}. */
  record ClassBlock(Declarator declarator, ImmutableList<MemberSyntax> members)
      implements DeclarationSyntax {

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitClassBlock(this);
    }
  }

  /** {@code enum E { ... }} or {@code flags enum E { ... }}. */
  record IntEnum(Declarator declarator, boolean isFlags, ImmutableList<Declarator> members)
      implements DeclarationSyntax {

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitIntEnum(this);
    }
  }

  /** {@code name enum E;} or {@code name enum E = Set;}. */
  record NameEnum(Declarator declarator, @Nullable NameSyntax set) implements DeclarationSyntax {

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitNameEnum(this);
    }
  }

  /** {@code new [KIND name] Class Name { ... }}; {@code body} includes its braces. */
  record DataObject(
      @Nullable KindSyntax kind, NameSyntax className, Declarator declarator, Span body)
      implements DeclarationSyntax {

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitDataObject(this);
    }
  }

  /** Calls the method of {@code visitor} for this kind of declaration. */
  <R> R accept(Visitor<R> visitor);

  /** An operation with a method for each kind of declaration, so that none can be forgotten. */
  interface Visitor<R> {
    R visitPlainName(PlainName node);

    R visitTypedName(TypedName node);

    R visitDependency(Dependency node);

    R visitClassBlock(ClassBlock node);

    R visitIntEnum(IntEnum node);

    R visitNameEnum(NameEnum node);

    R visitDataObject(DataObject node);
  }
}
