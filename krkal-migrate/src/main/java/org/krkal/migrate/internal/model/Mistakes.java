package org.krkal.migrate.internal.model;

import com.google.common.base.Ascii;
import java.util.Optional;
import org.krkal.lexer.diag.Code;
import org.krkal.lexer.diag.Diagnostic;
import org.krkal.lexer.diag.Span;
import org.krkal.migrate.internal.tree.NameKind;
import org.krkal.migrate.internal.tree.NameSyntax;

/** The reports that several phases make. */
public final class Mistakes {
  private Mistakes() {}

  /** The report for a name that is used as what it is not. A void name may be anything. */
  public static Optional<Diagnostic> wrongKind(
      Symbol.Name name, NameKind wanted, NameSyntax written) {
    if (name.kind() == wanted || name.kind() == NameKind.VOID) {
      return Optional.empty();
    }
    return Optional.of(
        Diagnostic.of(
                Code.NAME_KIND_MISMATCH,
                written.span(),
                "`" + written + "` is not declared with `" + keywordOf(wanted) + "`")
            .withNote(name.span(), "it is declared here, with `" + keywordOf(name.kind()) + "`"));
  }

  private static String keywordOf(NameKind kind) {
    return Ascii.toLowerCase(kind.name()) + "name";
  }

  /** The report for a second declaration of what there can be only one of. */
  public static Diagnostic duplicate(Symbol second, Symbol first) {
    return Diagnostic.of(
            Code.DUPLICATE_ITEM, second.span(), "`" + second.name() + "` is defined twice")
        .withNote(first.span(), "first defined here");
  }

  /** The report for valid 2.0 code that 3.0 cannot express. */
  public static Diagnostic noTranslation(Span span, String what, String advice) {
    return Diagnostic.of(Code.NO_TRANSLATION, span, what + " has no form in Krkal C 3.0")
        .withHelp(advice);
  }
}
