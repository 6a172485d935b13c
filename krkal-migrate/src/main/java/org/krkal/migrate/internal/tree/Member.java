package org.krkal.migrate.internal.tree;

import com.google.common.collect.ImmutableList;
import java.util.Optional;
import org.krkal.lexer.diag.Span;

/** An item of an object block. */
public sealed interface Member {
  /** Where it is written. */
  Span span();

  /** The edit tags of the class itself. */
  record Tags(ImmutableList<EditTag> tags, Span span) implements Member {

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitTags(this);
    }
  }

  /** Attributes that share a base type. */
  record Attributes(ImmutableList<Declarator> declarators, Span span) implements Member {

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitAttributes(this);
    }
  }

  /** A group of attributes, of a kind such as {@code point2D}, which is also its default name. */
  record Group(
      String kind,
      NameSyntax name,
      boolean isInherited,
      ImmutableList<EditTag> tags,
      ImmutableList<Attributes> members,
      Span span)
      implements Member {

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitGroup(this);
    }
  }

  /** {@code scripted name constructor method(argument)}. */
  record Scripted(
      NameSyntax name,
      boolean isInherited,
      Expr.Reference method,
      Optional<Expr> argument,
      ImmutableList<EditTag> tags,
      Span span)
      implements Member {

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitScripted(this);
    }
  }

  /**
   * A method. Constructors and destructors bear their known names.
   *
   * @param isUniversal whether this is a {@code uconstructor}, which also runs on loading
   * @param body empty only in the description of the kernel
   */
  record Function(
      TypeSyntax result,
      NameSyntax name,
      ImmutableList<Declarator> parameters,
      boolean isUniversal,
      Optional<Stmt.Block> body,
      Span span)
      implements Member {

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitFunction(this);
    }
  }

  /** A struct, which is global wherever it stands. */
  record Struct(NameSyntax name, ImmutableList<Attributes> fields, Span span)
      implements Member, Declaration {

    @Override
    public <R> R accept(Member.Visitor<R> visitor) {
      return visitor.visitStruct(this);
    }

    @Override
    public <R> R accept(Declaration.Visitor<R> visitor) {
      return visitor.visitStruct(this);
    }
  }

  /** Calls the method of {@code visitor} for this kind of item. */
  <R> R accept(Visitor<R> visitor);

  /** An operation with a method for each kind of item, so that none can be forgotten. */
  interface Visitor<R> {
    R visitTags(Tags node);

    R visitAttributes(Attributes node);

    R visitGroup(Group node);

    R visitScripted(Scripted node);

    R visitFunction(Function node);

    R visitStruct(Struct node);
  }
}
