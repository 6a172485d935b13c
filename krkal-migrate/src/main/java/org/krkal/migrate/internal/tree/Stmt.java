package org.krkal.migrate.internal.tree;

import com.google.common.collect.ImmutableList;
import java.util.Optional;
import org.krkal.lexer.diag.Span;
import org.krkal.lexer.token.Version;

/** A statement. */
public sealed interface Stmt {
  /** Where it is written. */
  Span span();

  /** Statements in braces. A lone semicolon is a block without any. */
  record Block(ImmutableList<Stmt> statements, Span span) implements Stmt {

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitBlock(this);
    }
  }

  /** The declaration of local variables. */
  record Locals(ImmutableList<Declarator> declarators, Span span) implements Stmt {

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitLocals(this);
    }
  }

  /** An expression whose value is dropped. */
  record Evaluate(Expr expression, Span span) implements Stmt {

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitEvaluate(this);
    }
  }

  /** {@code delete operand}. */
  record Delete(Expr operand, Span span) implements Stmt {

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitDelete(this);
    }
  }

  /** {@code if}. */
  record If(Expr condition, Stmt then, Optional<Stmt> otherwise, Span span) implements Stmt {

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitIf(this);
    }
  }

  /** {@code while}. */
  record While(Expr condition, Stmt body, Span span) implements Stmt {

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitWhile(this);
    }
  }

  /** {@code do}. */
  record Do(Stmt body, Expr condition, Span span) implements Stmt {

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitDo(this);
    }
  }

  /** {@code for}; its start is {@link Locals} or {@link Evaluate}. */
  record For(
      Optional<Stmt> start, Optional<Expr> condition, Optional<Expr> step, Stmt body, Span span)
      implements Stmt {

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitFor(this);
    }
  }

  /** {@code switch}. */
  record Switch(Expr subject, ImmutableList<Section> sections, Span span) implements Stmt {

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitSwitch(this);
    }
  }

  /** One label of a switch, empty for {@code default}, and the statements up to the next. */
  record Section(Optional<Expr> label, ImmutableList<Stmt> statements, Span span) {}

  /** {@code with("version") body}. */
  record With(Version version, Stmt body, Span span) implements Stmt {

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitWith(this);
    }
  }

  /** {@code break} or {@code continue}. */
  record Jump(String keyword, Span span) implements Stmt {

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitJump(this);
    }
  }

  /** {@code return}. */
  record Return(Optional<Expr> value, Span span) implements Stmt {

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitReturn(this);
    }
  }

  /** Calls the method of {@code visitor} for this kind of statement. */
  <R> R accept(Visitor<R> visitor);

  /** An operation with a method for each kind of statement, so that none can be forgotten. */
  interface Visitor<R> {
    R visitBlock(Block node);

    R visitLocals(Locals node);

    R visitEvaluate(Evaluate node);

    R visitDelete(Delete node);

    R visitIf(If node);

    R visitWhile(While node);

    R visitDo(Do node);

    R visitFor(For node);

    R visitSwitch(Switch node);

    R visitWith(With node);

    R visitJump(Jump node);

    R visitReturn(Return node);
  }
}
