package org.krkal.compiler.internal.lint;

import com.google.common.base.CharMatcher;
import java.util.Optional;
import java.util.regex.Pattern;
import org.krkal.compiler.ir.Expr;
import org.krkal.compiler.model.Type;
import org.krkal.lexer.diag.Diagnostic;
import org.krkal.lexer.diag.Span;
import org.krkal.lexer.internal.advice.Words;

/** The usual ways from a number, a character or a name to text, and back. */
public final class MismatchAdvice {
  private static final Pattern ONE_CHARACTER = Pattern.compile("\"([^\"\\\\]|\\\\.)\"");

  private MismatchAdvice() {}

  /** {@code report} with a fix, if {@code value} can be written so that it is a {@code target}. */
  public static Diagnostic add(Diagnostic report, Expr value, Type target) {
    Span span = value.span();
    if (value.type() == Type.Primitive.CHAR && isText(target) && !span.text().startsWith("'")) {
      String array = "{" + span.text() + "}";
      return report.withFix(
          "a string is an array of characters; write `" + array + "`", span, array);
    }
    return forArgument(report, value, target);
  }

  /** The same where no context gives an array literal its type. */
  static Diagnostic forArgument(Diagnostic report, Expr value, Type target) {
    Span span = withParentheses(value.span());
    return converted(span, value.type(), target)
        .map(code -> report.withFix("write `" + code + "`", span, code))
        .orElse(report);
  }

  /** A typed tree has no parentheses. Those that follow a sign are no argument list. */
  private static Span withParentheses(Span value) {
    String text = value.file().text();
    boolean hasOwn =
        text.startsWith("(", value.start() - 1)
            && text.startsWith(")", value.end())
            && CharMatcher.anyOf("+=,(").matchesAllOf(lastSign(text, value.start() - 1));
    return hasOwn ? new Span(value.file(), value.start() - 1, value.end() + 1) : value;
  }

  private static String lastSign(String text, int before) {
    String start = text.substring(0, before).stripTrailing();
    return start.substring(Math.max(0, start.length() - 1));
  }

  /** The code for {@code value} as a {@code target}, where one of the two types is text. */
  public static Optional<String> converted(Span value, Type source, Type target) {
    String text = value.text();
    if (target == Type.Primitive.CHAR && ONE_CHARACTER.matcher(text).matches()) {
      return Optional.of(requote(text, '\''));
    }
    if (!isText(target)) {
      return Optional.empty();
    }
    if (source == Type.Primitive.CHAR) {
      return Optional.of(text)
          .filter(literal -> Words.of(value).size() == 1 && literal.startsWith("'"))
          .map(literal -> requote(literal, '"'));
    }
    if (source.isNumber() || source.isName()) {
      return Optional.of(
          Words.asOperand(value) + (source.isName() ? "->ToShortString()" : "->ToString()"));
    }
    return Optional.empty();
  }

  private static String requote(String literal, char quote) {
    String inside = literal.substring(1, literal.length() - 1);
    return quote + (inside.equals(String.valueOf(quote)) ? "\\" : "") + inside + quote;
  }

  private static boolean isText(Type type) {
    return type.withConst(false).equals(Type.string());
  }
}
