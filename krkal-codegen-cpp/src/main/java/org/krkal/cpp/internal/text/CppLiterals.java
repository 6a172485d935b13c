package org.krkal.cpp.internal.text;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.krkal.cpp.internal.text.CppFormat.cpp;

import com.google.common.base.Strings;
import com.google.common.hash.Hashing;
import java.util.HexFormat;

/** C++ literals. Whatever the input, the result is ASCII and is one expression. */
public final class CppLiterals {
  private static final int DIGEST_LENGTH = 8;

  private CppLiterals() {}

  /** An int. */
  public static String integer(int value) {
    return value == Integer.MIN_VALUE ? "INT32_MIN" : Integer.toString(value);
  }

  /** A double, exactly. */
  public static String real(double value) {
    return Double.isFinite(value)
        ? Double.toString(value)
        : cpp("unbox<double>($L)", word(Double.doubleToLongBits(value)));
  }

  /** Sixty-four bits. */
  public static String word(long bits) {
    return bits == 0 ? "0" : "0x" + Long.toHexString(bits);
  }

  /** A UTF-16 code unit. */
  public static String character(char unit) {
    return isPlain(unit) && unit != '\''
        ? "u'" + unit + "'"
        : "u'\\x" + Integer.toHexString(unit) + "'";
  }

  /** A UTF-16 string, which may hold zeros and unpaired surrogates. */
  public static String utf16(String text) {
    StringBuilder literal = new StringBuilder("u\"");
    boolean afterEscape = false;
    for (int i = 0; i < text.length(); i++) {
      char unit = text.charAt(i);
      if (afterEscape && HexFormat.isHexDigit(unit)) {
        literal.append("\" u\"");
      }
      afterEscape = !isPlain(unit);
      literal.append(afterEscape ? "\\x" + Integer.toHexString(unit) : String.valueOf(unit));
    }
    return literal.append('"').toString();
  }

  /** A string of the UTF-8 bytes of {@code text}. */
  public static String utf8(String text) {
    if (isPlain(text)) {
      return '"' + text + '"';
    }
    StringBuilder literal = new StringBuilder("\"");
    for (byte octet : text.getBytes(UTF_8)) {
      char unit = (char) Byte.toUnsignedInt(octet);
      if (isPlain(unit)) {
        literal.append(unit);
      } else {
        literal.append('\\').append(Strings.padStart(Integer.toOctalString(unit), 3, '0'));
      }
    }
    return literal.append('"').toString();
  }

  /**
   * {@code text} in plain ASCII that cannot end a {@code //} comment or join the next line to it.
   */
  static String commentText(String text) {
    if (isPlain(text)) {
      return text;
    }
    StringBuilder safe = new StringBuilder();
    for (int i = 0; i < text.length(); i++) {
      char unit = text.charAt(i);
      if (isPlain(unit)) {
        safe.append(unit);
      } else {
        safe.append("<U+").append(HexFormat.of().withUpperCase().toHexDigits(unit)).append('>');
      }
    }
    return safe.toString();
  }

  /** A few hex digits that stand for {@code text} in an identifier, the same in every build. */
  public static String digest(String text) {
    long hash = Hashing.farmHashFingerprint64().hashBytes(text.getBytes(UTF_8)).asLong();
    String digits =
        Strings.padStart(Long.toUnsignedString(hash, Character.MAX_RADIX), DIGEST_LENGTH, '0');
    return digits.substring(digits.length() - DIGEST_LENGTH);
  }

  private static boolean isPlain(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (!isPlain(text.charAt(i))) {
        return false;
      }
    }
    return true;
  }

  /** A question mark is left out because two of them could start a trigraph. */
  private static boolean isPlain(char unit) {
    return unit >= ' ' && unit <= '~' && unit != '"' && unit != '\\' && unit != '?';
  }
}
