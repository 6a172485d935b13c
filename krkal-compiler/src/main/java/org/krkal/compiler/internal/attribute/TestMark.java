package org.krkal.compiler.internal.attribute;

import java.util.Optional;
import org.krkal.compiler.internal.library.StandardLibrary;
import org.krkal.compiler.model.KnownNames;
import org.krkal.compiler.model.Member;
import org.krkal.lexer.diag.Code;
import org.krkal.lexer.diag.Diagnostic;

/** Where the library's {@code [Test]} may stand. A project's own attribute has its own rule. */
final class TestMark {
  private TestMark() {}

  static boolean is(AttributeSet.Entry entry) {
    return entry.name().equals(KnownNames.TEST_MARK)
        && entry.rule().symbol().span().file().name().equals(StandardLibrary.TEST_MARK.fileName());
  }

  /** What is wrong with the mark on a method, if anything. */
  static Optional<Diagnostic> problemOn(Member.Method method, AttributeSet.Entry entry) {
    if (!method.isStatic()) {
      return Optional.of(misplaced(entry, "a method that is not static"));
    }
    return method.parameters().isEmpty()
        ? Optional.empty()
        : Optional.of(misplaced(entry, "a method with parameters"));
  }

  static Diagnostic misplaced(AttributeSet.Entry entry, String place) {
    return Diagnostic.of(Code.UNKNOWN_ATTRIBUTE, entry.span(), "`Test` cannot mark " + place)
        .withHelp(
            "a test is a static method without parameters, as in"
                + " `static void Opens() [Test] { ... }`");
  }
}
