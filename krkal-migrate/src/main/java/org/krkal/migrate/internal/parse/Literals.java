package org.krkal.migrate.internal.parse;

import com.google.common.base.Ascii;
import com.google.common.base.Strings;
import java.math.BigInteger;
import java.nio.charset.Charset;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.krkal.lexer.diag.Code;
import org.krkal.lexer.diag.Diagnostic;
import org.krkal.lexer.diag.DiagnosticLog;
import org.krkal.lexer.diag.Span;
import org.krkal.lexer.token.Version;
import org.krkal.migrate.internal.tree.Expr;

/** Gives literals their values. They are those of C, in the code page Windows-1250. */
final class Literals {
  private static final Charset CODE_PAGE = Charset.forName("windows-1250");
  private static final Pattern ESCAPE =
      Pattern.compile("(?s)\\\\(?:(?<octal>[0-7]{1,3})|x(?<hex>\\p{XDigit}{1,2})|\\R|(?<other>.))");
  private static final String ESCAPE_LETTERS = "abfnrtv";
  private static final String ESCAPED_CHARACTERS = "\007\b\f\n\r\t\013";

  private Literals() {}

  static Expr integer(String text, Span span, DiagnosticLog log) {
    boolean isHex = Ascii.toLowerCase(text).startsWith("0x");
    boolean isOctal = !isHex && text.startsWith("0");
    if (isOctal && !text.matches("[0-7]+")) {
      log.report(
          Diagnostic.of(Code.BAD_LITERAL, span, "`" + text + "` is not an octal number")
              .withHelp("a leading zero makes a number octal; remove it"));
      return new Expr.IntLiteral(0, false, span);
    }
    BigInteger value =
        isHex ? new BigInteger(text.substring(2), 16) : new BigInteger(text, isOctal ? 8 : 10);
    if (value.bitLength() > Integer.SIZE) {
      log.report(Code.BAD_LITERAL, span, "`" + text + "` does not fit in 32 bits");
    }
    return new Expr.IntLiteral(value.intValue(), isHex, span);
  }

  /** 3.0 has no suffixes to match those of C, and wants a digit after the point. */
  static Expr real(String text, Span span) {
    return new Expr.DoubleLiteral(
        text.replaceAll("[fFlL]$", "").replaceAll("\\.(?!\\d)", ".0"), span);
  }

  static Expr character(String quoted, Span span, DiagnosticLog log) {
    String text = text(quoted);
    if (text.length() != 1 || !CODE_PAGE.newEncoder().canEncode(text)) {
      return unprintableCharacter(quoted, span, log);
    }
    return new Expr.CharLiteral(Byte.toUnsignedInt(text.getBytes(CODE_PAGE)[0]), span);
  }

  /** The code page leaves five codes without a character, and an escape can still name them. */
  private static Expr unprintableCharacter(String quoted, Span span, DiagnosticLog log) {
    Matcher escape = ESCAPE.matcher(quoted).region(1, quoted.length() - 1);
    OptionalInt code = escape.matches() ? codeOf(escape) : OptionalInt.empty();
    if (code.isEmpty()) {
      log.report(Code.BAD_LITERAL, span, "a `char` holds exactly one character of Windows-1250");
    }
    return new Expr.CharLiteral(code.orElse(0), span);
  }

  /** What stands between the quotes, with its escapes resolved. */
  static String text(String quoted) {
    Matcher escape = ESCAPE.matcher(quoted.substring(1, quoted.length() - 1).replace("\r\n", "\n"));
    StringBuilder text = new StringBuilder();
    while (escape.find()) {
      escape.appendReplacement(text, Matcher.quoteReplacement(meaningOf(escape)));
    }
    return escape.appendTail(text).toString();
  }

  private static String meaningOf(Matcher escape) {
    OptionalInt code = codeOf(escape);
    if (code.isPresent()) {
      return new String(new byte[] {(byte) code.getAsInt()}, CODE_PAGE);
    }
    String other = Strings.nullToEmpty(escape.group("other"));
    int letter = other.isEmpty() ? -1 : ESCAPE_LETTERS.indexOf(other);
    return letter < 0 ? other : ESCAPED_CHARACTERS.substring(letter, letter + 1);
  }

  private static OptionalInt codeOf(Matcher escape) {
    if (escape.group("octal") != null) {
      return OptionalInt.of(Integer.parseInt(escape.group("octal"), 8) & 0xFF);
    }
    return escape.group("hex") == null
        ? OptionalInt.empty()
        : OptionalInt.of(Integer.parseInt(escape.group("hex"), 16));
  }

  static Optional<Version> version(String text, Span span, DiagnosticLog log) {
    if (text.matches(Version.PATTERN)) {
      return Optional.of(Version.parse(text));
    }
    log.report(
        Diagnostic.of(Code.BAD_LITERAL, span, "`" + text + "` is not a version")
            .withHelp("a version is four groups of four hex digits, as in 0001_FFFF_0001_0001"));
    return Optional.empty();
  }
}
