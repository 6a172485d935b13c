package org.krkal.migrate.internal.analyze;

import java.util.Optional;
import org.krkal.migrate.internal.bind.Bindings;
import org.krkal.migrate.internal.model.Constants;
import org.krkal.migrate.internal.model.Symbol;
import org.krkal.migrate.internal.model.Type;
import org.krkal.migrate.internal.tree.Expr;

/** Recognises the expressions that facts can be about. */
record Accesses(Constants constants, Bindings bindings, Effects effects) {
  /** The access that an expression is, if it is one. */
  Optional<Access> of(Expr expression) {
    Expr bare = expression.bare();
    if (bare instanceof Expr.This || bare instanceof Expr.Sender) {
      return Optional.of(bare instanceof Expr.This ? Access.Fixed.THIS : Access.Fixed.SENDER);
    }
    if (bare instanceof Expr.Index element && isArray(bindings.typeOf(element.array()))) {
      Type type = bindings.typeOf(element);
      return of(element.array())
          .flatMap(array -> of(element.index()).map(at -> new Access.Element(array, at, type)));
    }
    if (bare instanceof Expr.Field field) {
      return bindings
          .variableOf(field)
          .filter(variable -> variable.role() == Symbol.Role.FIELD)
          .flatMap(variable -> of(field.operand()).map(node -> new Access.Field(node, variable)));
    }
    Optional<Access> constant = constants.valueOf(bare).map(Access.Constant::new);
    return constant.isEmpty() && bare instanceof Expr.Reference
        ? bindings.variableOf(bare).flatMap(this::of)
        : constant;
  }

  Optional<Access> of(Symbol.Variable variable) {
    return effects.isAlias(variable)
        ? Optional.empty()
        : Optional.of(new Access.Variable(variable));
  }

  private static boolean isArray(Type type) {
    return type instanceof Type.KernelArray || type instanceof Type.FixedArray;
  }
}
