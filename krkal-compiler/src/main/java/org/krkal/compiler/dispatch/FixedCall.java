package org.krkal.compiler.dispatch;

import com.google.common.collect.ImmutableList;
import org.krkal.compiler.ir.Invocation;
import org.krkal.compiler.model.KsidName;
import org.krkal.compiler.model.Type;

/**
 * A safe call or message whose names are all written out, with types in place of its values.
 *
 * @param result the type that the caller takes the result as
 */
record FixedCall(
    Invocation.Target target,
    KsidName receiverClass,
    KsidName selector,
    ImmutableList<Argument> arguments,
    Type result) {
  record Argument(KsidName name, Type type, boolean isRet) {}

  static FixedCall of(Invocation call, Type result) {
    ImmutableList.Builder<Argument> arguments = ImmutableList.builder();
    for (Invocation.Argument argument : call.arguments()) {
      arguments.add(
          new Argument(nameOf(argument.parameter()), argument.value().type(), argument.isRet()));
    }
    return new FixedCall(
        call.target(), call.receiverClass(), nameOf(call.selector()), arguments.build(), result);
  }

  @Override
  public int hashCode() {
    int hash = 31 * receiverClass.hashCode() + selector.hashCode();
    for (Argument argument : arguments) {
      hash = 31 * hash + argument.name().hashCode() + argument.type().hashCode();
    }
    return hash;
  }

  private static KsidName nameOf(Invocation.Selector selector) {
    return ((Invocation.Fixed) selector).name();
  }
}
