package org.krkal.migrate.internal.model;

import com.google.common.collect.ImmutableList;
import java.util.Optional;
import org.krkal.lexer.diag.Span;
import org.krkal.lexer.token.Version;
import org.krkal.migrate.internal.tree.Declarator;
import org.krkal.migrate.internal.tree.Member;
import org.krkal.migrate.internal.tree.Modifier;
import org.krkal.migrate.internal.tree.NameKind;

/** Something that a program declares. */
public sealed interface Symbol {
  /** Its whole name; that of a member starts with its class. */
  QualifiedName name();

  /** Where it is first declared. */
  Span span();

  /** A KSID name. */
  record Name(QualifiedName name, NameKind kind, Span span) implements Symbol {

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitName(this);
    }
  }

  /** A struct. */
  record Struct(QualifiedName name, Span span) implements Symbol {

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitStruct(this);
    }
  }

  /** A group or a scripted variable, which only editors see. */
  record EditorItem(QualifiedName name, Span span) implements Symbol {

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitEditorItem(this);
    }
  }

  /** Anything that holds a value. */
  record Variable(QualifiedName name, Role role, Type type, Span span) implements Symbol {
    @Override
    public int hashCode() {
      return span.hashCode();
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitVariable(this);
    }
  }

  /** Where a variable lives. */
  enum Role {
    LOCAL,
    PARAMETER,
    ATTRIBUTE,
    FIELD,
    GLOBAL,
    /** What a method returns, as the target of its {@code return} statements. */
    RESULT
  }

  /**
   * One body, or one service of the kernel.
   *
   * @param selector the name under which a safe method is called; empty for a direct one
   * @param version that of the file with the body
   */
  record Method(
      QualifiedName name,
      Name owner,
      Optional<Name> selector,
      Variable result,
      ImmutableList<Parameter> parameters,
      Version version,
      Member.Function syntax)
      implements Symbol {

    @Override
    public Span span() {
      return syntax.name().span();
    }

    /** Whether this is a service of the kernel. */
    public boolean isService() {
      return syntax.body().isEmpty();
    }

    @Override
    public int hashCode() {
      return span().hashCode();
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitMethod(this);
    }
  }

  /** A parameter, and for a safe method the name by which callers pass it. */
  record Parameter(Variable variable, Optional<Name> label, Declarator syntax) {
    /** Whether its value goes back to the caller. */
    public boolean isRet() {
      return syntax.type().has(Modifier.RET) || syntax.type().combiner().isPresent();
    }
  }

  /** Calls the method of {@code visitor} for this kind of symbol. */
  <R> R accept(Visitor<R> visitor);

  /** An operation with a method for each kind of symbol, so that none can be forgotten. */
  interface Visitor<R> {
    R visitName(Name node);

    R visitStruct(Struct node);

    R visitEditorItem(EditorItem node);

    R visitVariable(Variable node);

    R visitMethod(Method node);
  }
}
