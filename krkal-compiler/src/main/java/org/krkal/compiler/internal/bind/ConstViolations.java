package org.krkal.compiler.internal.bind;

import java.util.Optional;
import org.krkal.compiler.ir.Expr;
import org.krkal.compiler.ir.Local;
import org.krkal.compiler.model.Type;
import org.krkal.lexer.diag.Code;
import org.krkal.lexer.diag.Diagnostic;

/** Explains why constness forbids a store. */
final class ConstViolations implements Expr.PlaceVisitor<Optional<Diagnostic>> {
  private static final ConstViolations OF_PLACE = new ConstViolations();

  private ConstViolations() {}

  static Diagnostic of(Expr.NamedConstant constant) {
    return report(constant, "`" + constant.symbol().name() + "` is a constant")
        .withNote(constant.symbol().span(), "declared here");
  }

  static Optional<Diagnostic> of(Expr.Place target) {
    return target.acceptPlace(OF_PLACE);
  }

  @Override
  public Optional<Diagnostic> visitLocalVariable(Expr.LocalVariable variable) {
    if (variable.local().role() != Local.Role.CONSTANT) {
      return Optional.empty();
    }
    return Optional.of(
        report(variable, "`" + variable.local() + "` is `constv`")
            .withNote(variable.local().span(), "declared here"));
  }

  @Override
  public Optional<Diagnostic> visitStaticVariable(Expr.StaticVariable variable) {
    return Optional.empty();
  }

  @Override
  public Optional<Diagnostic> visitField(Expr.Field field) {
    if (!field.object().type().isConst()) {
      return Optional.empty();
    }
    String why =
        field.object() instanceof Expr.This
            ? "in a `constm` method"
            : "through a `consto` reference";
    return Optional.of(report(field, "`" + field.symbol().name() + "` cannot be changed " + why));
  }

  @Override
  public Optional<Diagnostic> visitElement(Expr.Element element) {
    Type array = element.array().type();
    return array.isConst()
        ? Optional.of(report(element, "the elements of a `" + array + "` cannot be changed"))
        : Optional.empty();
  }

  private static Diagnostic report(Expr target, String message) {
    return Diagnostic.of(Code.CONST_VIOLATION, target.span(), message);
  }
}
