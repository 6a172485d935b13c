package org.krkal.compiler.ir;

import com.google.common.collect.ImmutableList;
import org.jspecify.annotations.Nullable;
import org.krkal.compiler.model.KnownNames;
import org.krkal.compiler.model.KsidName;
import org.krkal.compiler.model.Type;

/**
 * What a safe call or a message asks for.
 *
 * @param receiver the object, if the target is {@link Target#OBJECT}
 * @param selector the method, or the class to make
 */
public record Invocation(
    Target target, @Nullable Expr receiver, Selector selector, ImmutableList<Argument> arguments) {

  /** Whose bodies are called. */
  public enum Target {
    /** Those of an object. */
    OBJECT,
    /** The static ones. */
    STATIC,
    /** The constructors of a new object. */
    NEW
  }

  /** The name of a method, class or parameter. */
  public sealed interface Selector {
    /** Calls the method of {@code visitor} for this kind of selector. */
    <R> R accept(Visitor<R> visitor);

    /** An operation with a method for each kind of selector, so that none can be forgotten. */
    interface Visitor<R> {
      R visitFixed(Fixed node);

      R visitComputed(Computed node);
    }
  }

  /** A name that is written out. */
  public record Fixed(KsidName name) implements Selector {

    @Override
    public <R> R accept(Selector.Visitor<R> visitor) {
      return visitor.visitFixed(this);
    }
  }

  /** A name that an expression gives. */
  public record Computed(Expr name) implements Selector {

    @Override
    public <R> R accept(Selector.Visitor<R> visitor) {
      return visitor.visitComputed(this);
    }
  }

  /** A named argument; the value of a {@code ret} one is an {@link Expr.Place}. */
  public record Argument(Selector parameter, Expr value, boolean isRet) {}

  /** The class that the receiver is known to be at or below. */
  public KsidName receiverClass() {
    return receiver != null && receiver.type() instanceof Type.ObjectType object
        ? object.className()
        : KnownNames.OBJECT;
  }

  /** The same call, of a method or class that is known. */
  public Invocation withSelector(KsidName name) {
    return new Invocation(target, receiver, new Fixed(name), arguments);
  }

  /** Whether every name is written out, so that the call can be resolved at compile time. */
  public boolean isFixed() {
    return selector instanceof Fixed
        && arguments.stream().allMatch(argument -> argument.parameter() instanceof Fixed);
  }

  /** The expressions to evaluate, in order: receiver, selector, then each name and value. */
  public ImmutableList<Expr> operands() {
    ImmutableList.Builder<Expr> operands = ImmutableList.builder();
    if (receiver != null) {
      operands.add(receiver);
    }
    if (selector instanceof Computed computed) {
      operands.add(computed.name());
    }
    for (Argument argument : arguments) {
      if (argument.parameter() instanceof Computed computed) {
        operands.add(computed.name());
      }
      operands.add(argument.value());
    }
    return operands.build();
  }
}
