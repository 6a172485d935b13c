package org.krkal.lexer.internal.parse;

import java.math.BigInteger;
import java.util.HexFormat;
import org.jspecify.annotations.Nullable;
import org.krkal.lexer.diag.Code;
import org.krkal.lexer.diag.Diagnostic;
import org.krkal.lexer.diag.DiagnosticLog;
import org.krkal.lexer.diag.Span;
import org.krkal.lexer.internal.tree.ExprSyntax;

/** Works out the values of literals. One with a mistake is reported and becomes {@code Invalid}. */
final class Literals {
  private static final String SIMPLE_ESCAPES = "'\"\\0abfnrtv";
  private static final String SIMPLE_ESCAPE_VALUES = "'\"\\\0\007\b\f\n\r\t\013";
  private static final int MOST_ESCAPE_DIGITS = 4;

  private final DiagnosticLog log;

  Literals(DiagnosticLog log) {
    this.log = log;
  }

  /** Hex may fill all 32 bits. Decimal may reach 2147483648 only after a minus, where it wraps. */
  ExprSyntax integer(Span span, boolean afterMinus) {
    String text = span.text();
    boolean hex = text.startsWith("0x") || text.startsWith("0X");
    BigInteger value = hex ? new BigInteger(text.substring(2), 16) : new BigInteger(text);
    long largest = hex ? 0xFFFF_FFFFL : Integer.MAX_VALUE + (afterMinus ? 1L : 0L);
    if (value.compareTo(BigInteger.valueOf(largest)) > 0) {
      return invalid(
          span, "an int holds only numbers from " + Integer.MIN_VALUE + " to " + Integer.MAX_VALUE);
    }
    return new ExprSyntax.IntLiteral(value.intValue(), span);
  }

  ExprSyntax real(Span span) {
    double value = Double.parseDouble(span.text());
    return Double.isInfinite(value)
        ? invalid(span, "this number does not fit in a double")
        : new ExprSyntax.DoubleLiteral(value, span);
  }

  ExprSyntax character(Span span) {
    String value = unescape(span);
    if (value == null) {
      return new ExprSyntax.Invalid(span);
    }
    if (value.length() != 1) {
      String inside = span.text().substring(1, span.text().length() - 1);
      String text = '"' + inside + '"';
      Diagnostic report =
          Diagnostic.of(
              Code.BAD_LITERAL,
              span,
              "a character literal holds exactly one UTF-16 code unit; text goes in double quotes");
      log.report(
          inside.contains("\"") ? report : report.withFix("write `" + text + "`", span, text));
      return new ExprSyntax.Invalid(span);
    }
    return new ExprSyntax.CharLiteral(value.charAt(0), span);
  }

  ExprSyntax string(Span span) {
    String text = span.text();
    String value =
        text.startsWith("@")
            ? text.substring(2, text.length() - 1).replace("\"\"", "\"")
            : unescape(span);
    return value == null ? new ExprSyntax.Invalid(span) : new ExprSyntax.StringLiteral(value, span);
  }

  private @Nullable String unescape(Span quoted) {
    String text = quoted.file().text();
    StringBuilder value = new StringBuilder();
    int position = quoted.start() + 1;
    while (position < quoted.end() - 1) {
      if (text.charAt(position) != '\\') {
        value.append(text.charAt(position++));
        continue;
      }
      int end = appendEscape(text, position, value);
      if (end < 0) {
        Span escape = new Span(quoted.file(), position, position + 2);
        log.report(
            Diagnostic.of(
                    Code.BAD_LITERAL, escape, "`" + escape.text() + "` starts no valid escape")
                .withHelp("write `\\\\` for a backslash, or use a verbatim string: @\"...\""));
        return null;
      }
      position = end;
    }
    return value.toString();
  }

  /** Gives the offset after the escape, or -1 if it is not valid. */
  private static int appendEscape(String text, int backslash, StringBuilder value) {
    char letter = text.charAt(backslash + 1);
    int simple = SIMPLE_ESCAPES.indexOf(letter);
    int digits = backslash + 2;
    if (simple >= 0) {
      value.append(SIMPLE_ESCAPE_VALUES.charAt(simple));
      return digits;
    }
    int end = digits;
    while (end - digits < MOST_ESCAPE_DIGITS && HexFormat.isHexDigit(text.charAt(end))) {
      end++;
    }
    boolean valid =
        (letter == 'x' && end > digits) || (letter == 'u' && end - digits == MOST_ESCAPE_DIGITS);
    if (!valid) {
      return -1;
    }
    value.append((char) HexFormat.fromHexDigits(text, digits, end));
    return end;
  }

  private ExprSyntax invalid(Span span, String message) {
    log.report(Code.BAD_LITERAL, span, message);
    return new ExprSyntax.Invalid(span);
  }
}
