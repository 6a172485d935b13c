package org.krkal.compiler.ir;

import com.google.common.collect.ImmutableList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.krkal.compiler.model.Constant;
import org.krkal.compiler.model.Conversion;
import org.krkal.compiler.model.Member;
import org.krkal.compiler.model.Symbol;
import org.krkal.compiler.model.Type;
import org.krkal.lexer.diag.Span;
import org.krkal.lexer.token.InfixOperator;
import org.krkal.lexer.token.MessageKind;
import org.krkal.lexer.token.PrefixOperator;

/** A typed expression. */
public sealed interface Expr {
  /** The type of the value. */
  Type type();

  /** Where the expression stands. A run-time error in it is reported at its first line. */
  Span span();

  /** The expressions that this one evaluates, in order. */
  default List<Expr> operands() {
    return List.of();
  }

  /** Gives {@code action} this expression and every one inside it, each before its operands. */
  default void forEachExpression(Consumer<Expr> action) {
    action.accept(this);
    for (Expr operand : operands()) {
      operand.forEachExpression(action);
    }
  }

  /** A variable or an array element. */
  sealed interface Place extends Expr {}

  /** An expression that gives the int 0 or 1. */
  sealed interface Test extends Expr {
    @Override
    default Type type() {
      return Type.Primitive.INT;
    }
  }

  /** An expression over two operands. */
  sealed interface Pair extends Expr {
    /** The operand that is evaluated first. */
    Expr left();

    /** The operand that is evaluated second. */
    Expr right();

    @Override
    default List<Expr> operands() {
      return List.of(left(), right());
    }
  }

  /** An expression that stores to a place, and has that place's type. */
  sealed interface Store extends Expr {
    /** The place stored to. */
    Place target();

    @Override
    default Type type() {
      return target().type();
    }
  }

  /** A value written out. An array is made anew on each evaluation. */
  record Literal(Constant value, Type type, Span span) implements Expr {}

  /** A constant or enum member. An array is the same one on each evaluation. */
  record NamedConstant(Symbol.Variable symbol, Constant value, Span span) implements Expr {
    @Override
    public Type type() {
      return symbol.type();
    }
  }

  /** A new array of these elements. */
  record NewArray(ImmutableList<Expr> elements, Type.ArrayType type, Span span) implements Expr {
    @Override
    public List<Expr> operands() {
      return elements;
    }
  }

  /** The object whose method is running. It is never null. */
  record This(Type type, Span span) implements Expr {}

  /** The {@code this} of the caller. */
  record Sender(Span span) implements Expr {
    @Override
    public Type type() {
      return Type.object();
    }
  }

  /** Whether the caller passed a safe parameter. */
  record Assigned(Local parameter, Span span) implements Test {}

  /** A local variable or parameter. */
  record LocalVariable(Local local, Span span) implements Place {
    @Override
    public Type type() {
      return local.type();
    }
  }

  /** A static variable. */
  record StaticVariable(Symbol.Variable symbol, Span span) implements Place {
    @Override
    public Type type() {
      return symbol.type();
    }
  }

  /** A variable of an object; {@code null-access} if the object is null. */
  record Field(Expr object, Symbol.Variable symbol, Span span) implements Place {
    @Override
    public Type type() {
      return symbol.type();
    }

    @Override
    public List<Expr> operands() {
      return List.of(object);
    }
  }

  /** An element of an array; {@code index-out-of-range} if there is none, as in a null array. */
  record Element(Expr array, Expr index, Span span) implements Place {
    @Override
    public Type type() {
      return ((Type.ArrayType) array.type()).element();
    }

    @Override
    public List<Expr> operands() {
      return List.of(array, index);
    }
  }

  /** The array in a place, which is first given a new empty one if it holds null. */
  record CreateIfNull(Place target, Span span) implements Store {
    @Override
    public List<Expr> operands() {
      return List.of(target);
    }
  }

  /** A value as another type. */
  record Convert(Conversion conversion, Expr operand, Type type, Span span) implements Expr {
    @Override
    public List<Expr> operands() {
      return List.of(operand);
    }
  }

  /** Whether a number is not 0, or a reference not null. */
  record IsSet(Expr operand, Span span) implements Test {
    @Override
    public List<Expr> operands() {
      return List.of(operand);
    }
  }

  /** A prefix operator on an int or double. The operand of {@code !} is a {@link Test}. */
  record Unary(PrefixOperator operator, Expr operand, Type type, Span span) implements Expr {
    @Override
    public List<Expr> operands() {
      return List.of(operand);
    }
  }

  /** Arithmetic on two ints, which wraps, or on two doubles. */
  record Arithmetic(InfixOperator operator, Expr left, Expr right, Type type, Span span)
      implements Pair {}

  /**
   * A comparison of two ints, two doubles or two names, or of two objects or arrays for identity.
   * Names are ordered by their dependencies.
   */
  record Comparison(InfixOperator operator, Expr left, Expr right, Span span)
      implements Test, Pair {}

  /** {@code &&} or {@code ||} on two tests, the right evaluated only if needed. */
  record Logical(InfixOperator operator, Expr left, Expr right, Span span) implements Test, Pair {}

  /** A new array with the elements of two, of which a null one counts as empty. */
  record Join(Expr left, Expr right, Type type, Span span) implements Pair {}

  /** {@code ?:}. */
  record Conditional(Expr condition, Expr then, Expr otherwise, Type type, Span span)
      implements Expr {
    @Override
    public List<Expr> operands() {
      return List.of(condition, then, otherwise);
    }
  }

  /** Evaluates the target's operands, then the value, and only then finds and sets the place. */
  record Assign(Place target, Expr value, Span span) implements Store {
    @Override
    public List<Expr> operands() {
      return List.of(target, value);
    }
  }

  /**
   * {@code op=}, {@code ++} or {@code --} on a number: reads the place, evaluates the value,
   * computes in the value's type and stores. Gives the old value if {@code givesOld}, else the new.
   */
  record Update(Place target, InfixOperator operator, Expr value, boolean givesOld, Span span)
      implements Store {
    @Override
    public List<Expr> operands() {
      return List.of(target, value);
    }
  }

  /** {@code +=} on arrays: adds the elements of {@code right} to {@code left}, and gives that. */
  record Append(Expr left, Expr right, Span span) implements Pair {
    @Override
    public Type type() {
      return left.type();
    }
  }

  /** A system method. A null array counts as an empty one that nobody else holds. */
  record SystemCall(Intrinsic intrinsic, Expr receiver, ImmutableList<Expr> arguments, Span span)
      implements Expr {
    @Override
    public Type type() {
      return intrinsic.result(receiver.type());
    }

    @Override
    public List<Expr> operands() {
      return ImmutableList.<Expr>builder().add(receiver).addAll(arguments).build();
    }
  }

  /**
   * A direct call, with an argument for every parameter: a {@link Place} for a {@code ret} one.
   *
   * @param receiver null for a static method; {@code null-access} if its value is null
   */
  record DirectCall(
      Member.Method method, @Nullable Expr receiver, ImmutableList<Expr> arguments, Span span)
      implements Expr {
    @Override
    public Type type() {
      return method.symbol().result();
    }

    @Override
    public List<Expr> operands() {
      return receiver == null
          ? arguments
          : ImmutableList.<Expr>builder().add(receiver).addAll(arguments).build();
    }
  }

  /**
   * A safe call or {@code new}.
   *
   * @param type the type that the caller wants; void if it uses no result
   */
  record SafeCall(Invocation invocation, Type type, Span span) implements Expr {
    @Override
    public List<Expr> operands() {
      return invocation.operands();
    }
  }

  /**
   * A safe call or {@code new} as a message.
   *
   * @param operand the delay of {@code timed} or the object of {@code callend}; a {@code callend}
   *     without one, which is what {@code Kill} sends, waits for its own receiver
   */
  record Send(Invocation invocation, MessageKind kind, @Nullable Expr operand, Span span)
      implements Expr {
    @Override
    public Type type() {
      return Type.Primitive.VOID;
    }

    @Override
    public List<Expr> operands() {
      return operand == null
          ? invocation.operands()
          : ImmutableList.<Expr>builder().addAll(invocation.operands()).add(operand).build();
    }
  }

  /** An expression whose mistake is already reported. No valid program holds one. */
  record Invalid(Span span) implements Expr {
    @Override
    public Type type() {
      return Type.Primitive.ERROR;
    }
  }
}
