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
  sealed interface Place extends Expr {
    /** Calls the method of {@code visitor} for this kind of place. */
    <R> R acceptPlace(PlaceVisitor<R> visitor);

    @Override
    default <R> R accept(Visitor<R> visitor) {
      return acceptPlace(visitor);
    }
  }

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
  record Literal(Constant value, Type type, Span span) implements Expr {

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitLiteral(this);
    }
  }

  /** A constant or enum member. An array is the same one on each evaluation. */
  record NamedConstant(Symbol.Variable symbol, Constant value, Span span) implements Expr {
    @Override
    public Type type() {
      return symbol.type();
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitNamedConstant(this);
    }
  }

  /** A new array of these elements. */
  record NewArray(ImmutableList<Expr> elements, Type.ArrayType type, Span span) implements Expr {
    @Override
    public List<Expr> operands() {
      return elements;
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitNewArray(this);
    }
  }

  /** The object whose method is running. It is never null. */
  record This(Type type, Span span) implements Expr {

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitThis(this);
    }
  }

  /** The {@code this} of the caller. */
  record Sender(Span span) implements Expr {
    @Override
    public Type type() {
      return Type.object();
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitSender(this);
    }
  }

  /** Whether the caller passed a safe parameter. */
  record Assigned(Local parameter, Span span) implements Test {

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitAssigned(this);
    }
  }

  /** A local variable or parameter. */
  record LocalVariable(Local local, Span span) implements Place {
    @Override
    public Type type() {
      return local.type();
    }

    @Override
    public <R> R acceptPlace(PlaceVisitor<R> visitor) {
      return visitor.visitLocalVariable(this);
    }
  }

  /** A static variable. */
  record StaticVariable(Symbol.Variable symbol, Span span) implements Place {
    @Override
    public Type type() {
      return symbol.type();
    }

    @Override
    public <R> R acceptPlace(PlaceVisitor<R> visitor) {
      return visitor.visitStaticVariable(this);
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

    @Override
    public <R> R acceptPlace(PlaceVisitor<R> visitor) {
      return visitor.visitField(this);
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

    @Override
    public <R> R acceptPlace(PlaceVisitor<R> visitor) {
      return visitor.visitElement(this);
    }
  }

  /** The array in a place, which is first given a new empty one if it holds null. */
  record CreateIfNull(Place target, Span span) implements Store {
    @Override
    public List<Expr> operands() {
      return List.of(target);
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitCreateIfNull(this);
    }
  }

  /** A value as another type. */
  record Convert(Conversion conversion, Expr operand, Type type, Span span) implements Expr {
    @Override
    public List<Expr> operands() {
      return List.of(operand);
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitConvert(this);
    }
  }

  /** Whether a number is not 0, or a reference not null. */
  record IsSet(Expr operand, Span span) implements Test {
    @Override
    public List<Expr> operands() {
      return List.of(operand);
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitIsSet(this);
    }
  }

  /** A prefix operator on an int or double. The operand of {@code !} is a {@link Test}. */
  record Unary(PrefixOperator operator, Expr operand, Type type, Span span) implements Expr {
    @Override
    public List<Expr> operands() {
      return List.of(operand);
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitUnary(this);
    }
  }

  /** Arithmetic on two ints, which wraps, or on two doubles. */
  record Arithmetic(InfixOperator operator, Expr left, Expr right, Type type, Span span)
      implements Pair {

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitArithmetic(this);
    }
  }

  /**
   * A comparison of two ints, two doubles or two names, or of two objects or arrays for identity.
   * Names are ordered by their dependencies.
   */
  record Comparison(InfixOperator operator, Expr left, Expr right, Span span)
      implements Test, Pair {

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitComparison(this);
    }
  }

  /** {@code &&} or {@code ||} on two tests, the right evaluated only if needed. */
  record Logical(InfixOperator operator, Expr left, Expr right, Span span) implements Test, Pair {

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitLogical(this);
    }
  }

  /** A new array with the elements of two, of which a null one counts as empty. */
  record Join(Expr left, Expr right, Type type, Span span) implements Pair {

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitJoin(this);
    }
  }

  /** {@code ?:}. */
  record Conditional(Expr condition, Expr then, Expr otherwise, Type type, Span span)
      implements Expr {
    @Override
    public List<Expr> operands() {
      return List.of(condition, then, otherwise);
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitConditional(this);
    }
  }

  /** Evaluates the target's operands, then the value, and only then finds and sets the place. */
  record Assign(Place target, Expr value, Span span) implements Store {
    @Override
    public List<Expr> operands() {
      return List.of(target, value);
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitAssign(this);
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

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitUpdate(this);
    }
  }

  /** {@code +=} on arrays: adds the elements of {@code right} to {@code left}, and gives that. */
  record Append(Expr left, Expr right, Span span) implements Pair {
    @Override
    public Type type() {
      return left.type();
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitAppend(this);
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

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitSystemCall(this);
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

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitDirectCall(this);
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

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitSafeCall(this);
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

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitSend(this);
    }
  }

  /** An expression whose mistake is already reported. No valid program holds one. */
  record Invalid(Span span) implements Expr {
    @Override
    public Type type() {
      return Type.Primitive.ERROR;
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitInvalid(this);
    }
  }

  /** Calls the method of {@code visitor} for this kind of expression. */
  <R> R accept(Visitor<R> visitor);

  /** An operation with a method for each kind of expression, so that none can be forgotten. */
  interface Visitor<R> extends PlaceVisitor<R> {
    R visitLiteral(Literal node);

    R visitNamedConstant(NamedConstant node);

    R visitNewArray(NewArray node);

    R visitThis(This node);

    R visitSender(Sender node);

    R visitAssigned(Assigned node);

    R visitCreateIfNull(CreateIfNull node);

    R visitConvert(Convert node);

    R visitIsSet(IsSet node);

    R visitUnary(Unary node);

    R visitArithmetic(Arithmetic node);

    R visitComparison(Comparison node);

    R visitLogical(Logical node);

    R visitJoin(Join node);

    R visitConditional(Conditional node);

    R visitAssign(Assign node);

    R visitUpdate(Update node);

    R visitAppend(Append node);

    R visitSystemCall(SystemCall node);

    R visitDirectCall(DirectCall node);

    R visitSafeCall(SafeCall node);

    R visitSend(Send node);

    R visitInvalid(Invalid node);
  }

  /** An operation with a method for each kind of place. */
  interface PlaceVisitor<R> {
    R visitLocalVariable(LocalVariable node);

    R visitStaticVariable(StaticVariable node);

    R visitField(Field node);

    R visitElement(Element node);
  }
}
