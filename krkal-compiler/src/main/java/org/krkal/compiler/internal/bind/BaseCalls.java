package org.krkal.compiler.internal.bind;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import java.util.List;
import java.util.Optional;
import org.krkal.lexer.diag.Code;
import org.krkal.lexer.diag.Diagnostic;
import org.krkal.lexer.diag.Span;
import org.krkal.lexer.internal.advice.Edits;
import org.krkal.lexer.internal.advice.Words;
import org.krkal.lexer.internal.tree.ExprSyntax;
import org.krkal.lexer.internal.tree.MemberSyntax;
import org.krkal.lexer.internal.tree.TypeSyntax;
import org.krkal.lexer.token.Modifier;

/** Advice for a call of an ancestor's body, which in Krkal C runs without being called. */
final class BaseCalls {
  private BaseCalls() {}

  /** The report for {@code base.M()} in {@code M}, or {@code super()} in a constructor. */
  static Optional<Diagnostic> advice(BodyContext context, ExprSyntax.Call call) {
    Words callee = Words.of(call.callee().span());
    List<String> parts =
        Splitter.onPattern("\\.|->").trimResults().splitToList(call.callee().span().text());
    if (context.method().isEmpty()
        || parts.size() > 2
        || !callee.isName(0)
        || !namesAnAncestor(context, parts.get(0))) {
      return Optional.empty();
    }
    MemberSyntax.Method method = context.method().get();
    boolean isOfItself =
        parts.size() == 1
            ? !parts.get(0).equals(context.scope().context().identifier())
            : parts.get(1).replaceFirst("^[$@]", "").equals(method.declarator().name().last());
    if (!isOfItself) {
      return Optional.empty();
    }
    Diagnostic report =
        Diagnostic.of(
            Code.UNDECLARED_NAME,
            call.callee().span(),
            "a body cannot call an ancestor's; without `override`, that runs first by itself");
    String text = call.span().file().text();
    String before = text.substring(0, call.span().start()).stripTrailing();
    if (!text.startsWith(";", call.span().end())
        || before.endsWith("return")
        || !CharMatcher.anyOf("{;}\n").matchesAnyOf(gap(text, before, call))) {
      return Optional.of(
          report.withHelp(
              "to build on the ancestor's result, declare the method `retadd`, `retor` or `retand`,"
                  + " or move the shared code to a `direct` method"));
    }
    Edits edits =
        new Edits()
            .replace(new Span(call.span().file(), call.span().start(), call.span().end() + 1), "");
    Optional<Span> override =
        method.type().modifiers().stream()
            .filter(written -> written.modifier() == Modifier.OVERRIDE)
            .map(TypeSyntax.WrittenModifier::span)
            .findFirst();
    override.ifPresent(
        word -> edits.remove(new Span(call.span().file(), word.start(), word.end())));
    String arguments =
        call.arguments().isEmpty() ? "" : "; the ancestor's body takes its own arguments by name";
    return Optional.of(
        edits.offer(
            report,
            "remove the call" + (override.isPresent() ? " and `override`" : "") + arguments));
  }

  /** The last sign before the call, and the space after that. */
  private static String gap(String text, String before, ExprSyntax.Call call) {
    return before.endsWith(")") || before.endsWith("=")
        ? ""
        : text.substring(before.length() - 1, call.span().start());
  }

  private static boolean namesAnAncestor(BodyContext context, String word) {
    return word.equals("base")
        || word.equals("super")
        || context.lookups().forAdvice().graph().ancestors(context.scope().context()).stream()
            .anyMatch(ancestor -> ancestor.identifier().equals(word));
  }
}
