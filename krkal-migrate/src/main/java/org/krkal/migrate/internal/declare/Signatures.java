package org.krkal.migrate.internal.declare;

import com.google.common.collect.ImmutableMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.krkal.lexer.diag.DiagnosticLog;
import org.krkal.migrate.internal.model.Mistakes;
import org.krkal.migrate.internal.model.Signature;
import org.krkal.migrate.internal.model.Symbol;
import org.krkal.migrate.internal.model.Type;
import org.krkal.migrate.internal.tree.Modifier;
import org.krkal.migrate.internal.tree.TypeSyntax;

/**
 * Gives each safe method the one signature that 3.0 demands of all its bodies. In 2.0, bodies that
 * return nothing may stand beside one that returns a value.
 */
final class Signatures {
  private final DiagnosticLog log;
  private final Map<Symbol.Name, Signature> signatures = new LinkedHashMap<>();

  Signatures(DiagnosticLog log) {
    this.log = log;
  }

  ImmutableMap<Symbol.Name, Signature> finish() {
    return ImmutableMap.copyOf(signatures);
  }

  /** Takes in what one declaration or body says that the method returns. */
  void add(Symbol.Name method, Type result, TypeSyntax syntax) {
    if (result == Type.Basic.VOID) {
      return;
    }
    Signature earlier = signatures.getOrDefault(method, new Signature(result, Optional.empty()));
    Optional<Type> common = common(earlier.result(), result);
    if (common.isEmpty()) {
      log.report(
          Mistakes.noTranslation(
              syntax.base().span(),
              "a method that returns both `" + earlier.result() + "` and `" + result + "`",
              "give one of the two kinds of `" + method.name() + "` another name"));
    }
    Type type = common.orElse(earlier.result());
    Optional<Modifier> combiner = earlier.combiner().or(syntax::combiner);
    signatures.put(method, new Signature(type, combiner.filter(word -> type.isInteger())));
  }

  private static Optional<Type> common(Type first, Type second) {
    if (first.equals(second) || (first.isText() && second.isText())) {
      return Optional.of(first);
    }
    if (first.isNumber() && second.isNumber()) {
      return Optional.of(
          first.isInteger() && second.isInteger() ? Type.Basic.INT : Type.Basic.DOUBLE);
    }
    return Optional.empty();
  }
}
