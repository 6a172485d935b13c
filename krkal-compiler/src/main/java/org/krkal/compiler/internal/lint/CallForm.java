package org.krkal.compiler.internal.lint;

import com.google.common.collect.ImmutableSet;
import java.util.Optional;
import org.krkal.compiler.ir.Expr;
import org.krkal.compiler.ir.Invocation;
import org.krkal.compiler.model.KnownNames;
import org.krkal.compiler.model.KsidName;
import org.krkal.compiler.model.Type;
import org.krkal.lexer.token.MessageKind;

/**
 * All that decides which bodies a safe call or message runs, and what they get and give. Many calls
 * share one form.
 *
 * @param receiver the class before {@code ->}, or after {@code new}
 * @param returned the arguments that are passed as {@code ret}
 */
record CallForm(
    Invocation.Target target,
    KsidName receiver,
    KsidName method,
    ImmutableSet<KsidName> arguments,
    ImmutableSet<KsidName> returned,
    boolean usesResult) {

  /** The form of a call in which every name is written out. */
  static Optional<CallForm> of(Expr expression) {
    if (expression instanceof Expr.SafeCall call) {
      return of(call.invocation(), call.type() != Type.Primitive.VOID);
    }
    // `Kill()` is the only `callend` without an operand, and cannot pass anything.
    return expression instanceof Expr.Send send
            && (send.kind() != MessageKind.CALLEND || send.operand() != null)
        ? of(send.invocation(), false)
        : Optional.empty();
  }

  private static Optional<CallForm> of(Invocation call, boolean hasValue) {
    if (!call.isFixed()) {
      return Optional.empty();
    }
    ImmutableSet.Builder<KsidName> arguments = ImmutableSet.builder();
    ImmutableSet.Builder<KsidName> returned = ImmutableSet.builder();
    for (Invocation.Argument argument : call.arguments()) {
      KsidName name = ((Invocation.Fixed) argument.parameter()).name();
      arguments.add(name);
      if (argument.isRet()) {
        returned.add(name);
      }
    }
    KsidName name = ((Invocation.Fixed) call.selector()).name();
    boolean isNew = call.target() == Invocation.Target.NEW;
    return Optional.of(
        new CallForm(
            call.target(),
            isNew ? name : call.receiverClass(),
            isNew ? KnownNames.CONSTRUCTOR : name,
            arguments.build(),
            returned.build(),
            hasValue && !isNew));
  }
}
