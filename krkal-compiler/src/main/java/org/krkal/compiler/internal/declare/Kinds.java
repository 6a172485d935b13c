package org.krkal.compiler.internal.declare;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Sets;
import java.util.Set;
import org.krkal.compiler.dialect.Dialect;
import org.krkal.compiler.model.NameKind;
import org.krkal.lexer.diag.Code;
import org.krkal.lexer.diag.Diagnostic;
import org.krkal.lexer.diag.DiagnosticLog;
import org.krkal.lexer.diag.Span;
import org.krkal.lexer.internal.tree.KindSyntax;

/** Checks the words before {@code name}, {@code group} and {@code control} against the dialect. */
final class Kinds {
  private static final ImmutableMap<String, NameKind> BUILT_IN =
      ImmutableMap.of(
          "void",
          NameKind.VOID,
          "class",
          NameKind.CLASS,
          "param",
          NameKind.PARAM,
          "group",
          NameKind.GROUP,
          "control",
          NameKind.CONTROL,
          "enum",
          NameKind.ENUM);

  private final Dialect dialect;
  private final DiagnosticLog log;

  Kinds(Dialect dialect, DiagnosticLog log) {
    this.dialect = dialect;
    this.log = log;
  }

  /** The kind that is written. An unknown word is reported, and counts as a configured one. */
  NameKind check(KindSyntax syntax) {
    NameKind kind = BUILT_IN.getOrDefault(syntax.word(), NameKind.CONFIGURED);
    if (kind == NameKind.CONFIGURED) {
      requireKnown(
          syntax.word(), Sets.union(BUILT_IN.keySet(), dialect.nameKinds()), "name", syntax.span());
    }
    if (syntax.variety() != null) {
      requireKnown(
          syntax.variety(),
          kind == NameKind.GROUP ? dialect.groupKinds() : dialect.controlKinds(),
          syntax.word(),
          syntax.span());
    }
    return kind;
  }

  private void requireKnown(String word, Set<String> known, String of, Span span) {
    if (!known.contains(word)) {
      log.report(
          Diagnostic.of(Code.SYNTAX, span, "`" + word + "` is not a kind of " + of)
              .withHelp("the kinds are " + String.join(", ", known)));
    }
  }
}
