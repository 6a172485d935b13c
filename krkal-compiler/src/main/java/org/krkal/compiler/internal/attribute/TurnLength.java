package org.krkal.compiler.internal.attribute;

import java.util.Optional;
import org.krkal.compiler.internal.library.StandardLibrary;
import org.krkal.compiler.model.Constant;
import org.krkal.lexer.diag.Code;
import org.krkal.lexer.diag.Diagnostic;

/** The values that the stage's {@code TurnLength} may have. The runtime relies on them. */
final class TurnLength {
  private static final int LONGEST = 1000;

  private TurnLength() {}

  /** What is wrong with an attribute of the project, if it is this one. */
  static Optional<Diagnostic> problemOf(AttributeSet.Entry entry) {
    boolean isOfStage =
        entry.rule().symbol().span().file().name().equals(StandardLibrary.STAGE.fileName());
    if (isOfStage
        && entry.value() instanceof Constant.Int length
        && (length.value() < 1 || length.value() > LONGEST)) {
      return Optional.of(
          Diagnostic.of(
              Code.BAD_CONSTANT,
              entry.span(),
              "a turn lasts from 1 to " + LONGEST + " milliseconds, not " + length.value()));
    }
    return Optional.empty();
  }
}
