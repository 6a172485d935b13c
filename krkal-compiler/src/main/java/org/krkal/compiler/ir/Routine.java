package org.krkal.compiler.ir;

import com.google.common.collect.ImmutableList;
import java.util.Optional;
import java.util.function.Consumer;
import org.krkal.compiler.model.DataObject;
import org.krkal.compiler.model.Member;
import org.krkal.compiler.model.Origin;
import org.krkal.lexer.diag.Span;

/** A piece of code that runs as a whole. Two routines are equal only if their origins are. */
public sealed interface Routine {
  /** Where the code's item is written. */
  Origin origin();

  /** The code of a method. */
  sealed interface MethodCode extends Routine {
    /** The item that the code belongs to. */
    Member.Method method();

    /** What the back end must supply, if the method is a native. */
    default Optional<Native> asNative() {
      return Optional.empty();
    }

    @Override
    default Origin origin() {
      return method().origin();
    }
  }

  /** A method written in Krkal C. One that has a result ends with a {@code return}. */
  record Body(Member.Method method, ImmutableList<Local> parameters, Stmt.Block block)
      implements MethodCode {

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitBody(this);
    }
  }

  /**
   * A method that is not written in Krkal C. A user's is written in the back end's language, and
   * {@code code} includes its braces.
   *
   * @param asNative present for a method of the built-in library, whose {@code code} is empty
   */
  record Extern(
      Member.Method method,
      Span code,
      ImmutableList<ExternReference> references,
      Optional<Native> asNative)
      implements MethodCode {

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitExtern(this);
    }
  }

  /** The initial value of a member or static variable. A constant number is a literal. */
  record Initializer(Member.Variable variable, Expr value) implements Routine {
    @Override
    public Origin origin() {
      return variable.origin();
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitInitializer(this);
    }
  }

  /** One block of a data object, which runs as a method of that object. */
  record DataBlock(DataObject.Block source, Stmt.Block block) implements Routine {
    @Override
    public Origin origin() {
      return source.origin();
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitDataBlock(this);
    }
  }

  /** Gives {@code action} every expression in the routine, each before its operands. */
  default void forEachExpression(Consumer<Expr> action) {
    accept(
        new Visitor<Void>() {
          @Override
          public Void visitBody(Body body) {
            body.block().forEachExpression(action);
            return null;
          }

          @Override
          public Void visitExtern(Extern extern) {
            return null;
          }

          @Override
          public Void visitInitializer(Initializer initializer) {
            initializer.value().forEachExpression(action);
            return null;
          }

          @Override
          public Void visitDataBlock(DataBlock data) {
            data.block().forEachExpression(action);
            return null;
          }
        });
  }

  /** Calls the method of {@code visitor} for this kind of routine. */
  <R> R accept(Visitor<R> visitor);

  /** An operation with a method for each kind of routine, so that none can be forgotten. */
  interface Visitor<R> {
    R visitBody(Body node);

    R visitExtern(Extern node);

    R visitInitializer(Initializer node);

    R visitDataBlock(DataBlock node);
  }
}
