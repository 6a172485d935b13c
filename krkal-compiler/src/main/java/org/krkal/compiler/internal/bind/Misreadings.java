package org.krkal.compiler.internal.bind;

import static com.google.common.collect.ImmutableSet.toImmutableSet;

import java.util.Optional;
import org.krkal.compiler.internal.names.Scope;
import org.krkal.compiler.model.Member;
import org.krkal.compiler.model.Type;
import org.krkal.lexer.diag.Code;
import org.krkal.lexer.diag.Diagnostic;
import org.krkal.lexer.diag.Span;
import org.krkal.lexer.internal.advice.ForeignTypes;
import org.krkal.lexer.internal.advice.Habits;
import org.krkal.lexer.internal.parse.Lexeme;
import org.krkal.lexer.internal.tree.ExprSyntax;
import org.krkal.lexer.internal.tree.NameSyntax;
import org.krkal.lexer.internal.tree.StmtSyntax;
import org.krkal.lexer.internal.tree.TypeSyntax;
import org.krkal.lexer.token.InfixOperator;

/** Recognises code of other languages that happens to parse, before it draws puzzling errors. */
final class Misreadings {
  private final BodyContext context;

  Misreadings(BodyContext context) {
    this.context = context;
  }

  /** Reports {@code List<Hero> team} or {@code cout << x}, and tells whether it was such. */
  boolean explainStatement(ExprSyntax expression) {
    ExprSyntax first =
        expression instanceof ExprSyntax.Assignment assignment ? assignment.target() : expression;
    if (!(first instanceof ExprSyntax.Binary)) {
      return false;
    }
    while (first instanceof ExprSyntax.Binary binary) {
      first = binary.left();
    }
    return first instanceof ExprSyntax.Identifier start
        && isUnknown(start.name())
        && explain(expression.span());
  }

  /** The same for {@code delete x}, which reads as a declaration. */
  boolean explainDeclaration(StmtSyntax.Locals locals) {
    return unknownType(locals.type())
            .filter(
                word -> !ForeignTypes.isPlaceholder(word) && ForeignTypes.ofWord(word).isEmpty())
            .isPresent()
        && explain(locals.span());
  }

  /** The same for {@code static_cast<Hero>(x)}, which reads as two comparisons. */
  boolean explainComparison(ExprSyntax.Binary syntax) {
    return syntax.operator() == InfixOperator.GREATER
        && syntax.left() instanceof ExprSyntax.Binary left
        && left.operator() == InfixOperator.LESS
        && left.left().span().text().endsWith("_cast")
        && !(left.left() instanceof ExprSyntax.Identifier word && !isUnknown(word.name()))
        && explain(syntax.span());
  }

  /** The same for {@code (float)(x)}, which reads as a call. */
  boolean explainCall(ExprSyntax.Call call) {
    return call.callee() instanceof ExprSyntax.Parenthesized parenthesized
        && parenthesized.inner() instanceof ExprSyntax.Identifier word
        && isUnknown(word.name())
        && explain(call.span());
  }

  /** The same for {@code int a[] = {1}} in a class, whose brackets read as no attributes. */
  boolean explainInitializer(Member.Variable variable, ExprSyntax value) {
    Span name = variable.origin().span();
    String text = name.file().text();
    if (!(value instanceof ExprSyntax.ArrayLiteral)
        || variable.symbol().type().dimensions() > 0
        || !text.startsWith("[]", name.end())) {
      return false;
    }
    String before = text.substring(0, name.start()).stripTrailing();
    Span written = new Span(name.file(), before.length(), name.end() + "[]".length());
    String meant = "[] " + name.text();
    String help = "write `" + variable.symbol().type() + meant + "`";
    Diagnostic report = Diagnostic.of(Code.TYPE_MISMATCH, name, "the brackets belong to the type");
    context
        .log()
        .report(
            before.endsWith(",") ? report.withHelp(help) : report.withFix(help, written, meant));
    return true;
  }

  /** Whether a name means nothing here, and no earlier error can be why. */
  boolean isUnknown(NameSyntax written) {
    return context.locals().find(written).isEmpty()
        && context.names().find(context.scope(), written).isEmpty()
        && !context.locals().isLost(written.parts().get(0).identifier());
  }

  /** Whether the type is {@code var} or its like. */
  boolean isPlaceholder(TypeSyntax type) {
    return type.dimensions() == 0
        && type.base() instanceof TypeSyntax.Named named
        && ForeignTypes.isPlaceholder(named.name().toString())
        && unknownType(type).isPresent();
  }

  /** Reports {@code var}, which stands for a value of type {@code actual}. */
  void explainPlaceholder(TypeSyntax written, Type actual) {
    Span span = written.span();
    Diagnostic report =
        Diagnostic.of(
            Code.UNDECLARED_NAME,
            span,
            "there is no `" + span.text() + "`; a variable's type is always written out");
    Type base = actual.innermost();
    boolean isKnown =
        base != Type.Primitive.ERROR && base != Type.Primitive.NULL && base != Type.Primitive.VOID;
    context
        .log()
        .report(
            isKnown ? report.withFix("write `" + actual + "`", span, actual.toString()) : report);
  }

  private Optional<String> unknownType(TypeSyntax type) {
    return type.base() instanceof TypeSyntax.Named named
            && context.names().peek(Scope.global(context.scope().unit()), named.name()).isEmpty()
        ? Optional.of(named.name().toString())
        : Optional.empty();
  }

  private boolean explain(Span code) {
    Optional<Diagnostic> report = Habits.explainMisread(code);
    if (report.isPresent()) {
      context.log().report(report.get());
      context.locals().lose(Lexeme.of(code).stream().map(Lexeme::text).collect(toImmutableSet()));
    }
    return report.isPresent();
  }
}
