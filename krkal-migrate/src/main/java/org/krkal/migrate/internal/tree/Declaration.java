package org.krkal.migrate.internal.tree;

import com.google.common.collect.ImmutableList;
import java.util.Optional;
import org.krkal.lexer.diag.Span;

/** What stands at the top level of a script. */
public sealed interface Declaration
    permits Declaration.Names,
        Declaration.Dependency,
        Declaration.ClassItems,
        Declaration.Globals,
        Declaration.Removal,
        Declaration.LateInherit,
        Member.Struct {
  /** Where it is written. */
  Span span();

  /** {@code objectname a, b;} and its kin. */
  record Names(NameKind kind, ImmutableList<DeclaredName> names, Span span) implements Declaration {

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitNames(this);
    }
  }

  /** One name of {@link Names}, and what it {@code returns}. */
  record DeclaredName(NameSyntax name, Optional<TypeSyntax> result) {}

  /** One chain of {@code depend} or {@code depends}; an arrow stands between each two sets. */
  record Dependency(
      ImmutableList<ImmutableList<NameSyntax>> sets, ImmutableList<String> arrows, Span span)
      implements Declaration {

    /** The names above the arrow at {@code index}. */
    public ImmutableList<NameSyntax> parents(int index) {
      return sets.get(arrows.get(index).equals("<<") ? index : index + 1);
    }

    /** The names below the arrow at {@code index}. */
    public ImmutableList<NameSyntax> children(int index) {
      return sets.get(arrows.get(index).equals("<<") ? index + 1 : index);
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitDependency(this);
    }
  }

  /** A declaration that gives members to a class. */
  sealed interface ClassItems extends Declaration {
    /** The members, in order. */
    ImmutableList<Member> members();

    /** The class as it is written; empty if it follows from the member that is replaced. */
    Optional<NameSyntax> writtenClass();
  }

  /** {@code object name inherit { ... }}. */
  record ObjectBlock(NameSyntax name, boolean isInherited, ImmutableList<Member> members, Span span)
      implements ClassItems {

    @Override
    public Optional<NameSyntax> writtenClass() {
      return Optional.of(name);
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitObjectBlock(this);
    }
  }

  /** Global variables that share a base type. */
  record Globals(ImmutableList<Declarator> declarators, Span span) implements Declaration {

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitGlobals(this);
    }
  }

  /** {@code remove}, of one member or of the dependency between two names. */
  record Removal(ImmutableList<Expr.TextLiteral> targets, Span span) implements Declaration {

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitRemoval(this);
    }
  }

  /** {@code modify "target" members endmodify}. */
  record Modification(Expr.TextLiteral target, ImmutableList<Member> members, Span span)
      implements ClassItems {

    @Override
    public Optional<NameSyntax> writtenClass() {
      return Optional.empty();
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitModification(this);
    }
  }

  /** {@code inherit "target"}. */
  record LateInherit(Expr.TextLiteral target, Span span) implements Declaration {

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitLateInherit(this);
    }
  }

  /** Calls the method of {@code visitor} for this kind of declaration. */
  <R> R accept(Visitor<R> visitor);

  /** An operation with a method for each kind of declaration, so that none can be forgotten. */
  interface Visitor<R> {
    R visitNames(Names node);

    R visitDependency(Dependency node);

    R visitObjectBlock(ObjectBlock node);

    R visitGlobals(Globals node);

    R visitRemoval(Removal node);

    R visitModification(Modification node);

    R visitLateInherit(LateInherit node);

    R visitStruct(Member.Struct node);
  }
}
