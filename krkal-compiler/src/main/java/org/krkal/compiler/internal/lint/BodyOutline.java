package org.krkal.compiler.internal.lint;

import com.google.common.collect.ImmutableSet;
import java.util.HashSet;
import java.util.Set;
import org.krkal.compiler.ir.Expr;
import org.krkal.compiler.ir.Routine;
import org.krkal.compiler.model.Combiner;
import org.krkal.compiler.model.KsidName;
import org.krkal.compiler.model.Member;
import org.krkal.compiler.model.Parameter;
import org.krkal.lexer.internal.tree.MemberSyntax;

/**
 * What one body of a safe method expects of its callers. It holds no position, so it is equal after
 * an edit that changes nothing for them.
 *
 * @param required the parameters that are 0 or null unnoticed when a call leaves them out
 * @param returned the {@code ret} parameters that have no word to combine them
 */
record BodyOutline(
    KsidName owner,
    KsidName method,
    boolean isOverride,
    ImmutableSet<KsidName> required,
    ImmutableSet<KsidName> returned) {

  static BodyOutline of(Routine.MethodCode code, MemberSyntax.Method syntax) {
    Member.Method method = code.method();
    ImmutableSet.Builder<KsidName> required = ImmutableSet.builder();
    ImmutableSet.Builder<KsidName> returned = ImmutableSet.builder();
    boolean allAreOptional =
        (code instanceof Routine.Extern extern && mayAsk(extern)) || isLibraryQuery(method, syntax);
    Set<String> asked = method.parameters().isEmpty() ? Set.of() : askedAbout(code);
    for (int i = 0; i < method.parameters().size(); i++) {
      Parameter parameter = method.parameters().get(i);
      KsidName name = parameter.name().orElseThrow();
      boolean isOptional =
          allAreOptional
              || hasDefault(syntax.parameters().get(i))
              || asked.contains(parameter.identifier());
      if (parameter.isRet() && parameter.combiner() == Combiner.NONE) {
        returned.add(name);
      } else if (!parameter.isRet() && !isOptional) {
        required.add(name);
      }
    }
    return new BodyOutline(
        method.owner(), method.name(), method.isOverride(), required.build(), returned.build());
  }

  /**
   * A library method that has defaults, like {@code @Map.Get}, writes only those that are not 0.
   */
  private static boolean isLibraryQuery(Member.Method method, MemberSyntax.Method syntax) {
    return method.origin().unit().isLibrary()
        && syntax.parameters().stream().anyMatch(BodyOutline::hasDefault);
  }

  private static boolean hasDefault(MemberSyntax.Parameter parameter) {
    return parameter.declarator().value() != null;
  }

  private static boolean mayAsk(Routine.Extern extern) {
    return extern.code().text().contains("assigned");
  }

  private static Set<String> askedAbout(Routine code) {
    Set<String> parameters = new HashSet<>();
    code.forEachExpression(
        expression -> {
          if (expression instanceof Expr.Assigned test) {
            parameters.add(test.parameter().identifier());
          }
        });
    return parameters;
  }
}
