package org.krkal.migrate.internal.emit;

import com.google.common.base.Ascii;
import java.util.Locale;

/** Spells values as literals of 3.0. */
final class LiteralText {
  private static final String ESCAPED = "\\\007\b\f\n\r\t\013\0";
  private static final String ESCAPE_LETTERS = "\\abfnrtv0";
  private static final int LAST_ASCII = 0x7E;

  private LiteralText() {}

  /** Only hex can fill all 32 bits. */
  static String integer(int value, boolean isHex) {
    return isHex || value < 0
        ? "0x" + Ascii.toUpperCase(Integer.toHexString(value))
        : Integer.toString(value);
  }

  /** Beyond ASCII, the character with this code in Windows-1250 has another in Unicode. */
  static String character(int code) {
    return code > LAST_ASCII ? Integer.toString(code) : quoted(Character.toString(code), '\'');
  }

  static String text(String value) {
    return quoted(value, '"');
  }

  private static String quoted(String value, char quote) {
    StringBuilder text = new StringBuilder().append(quote);
    for (int i = 0; i < value.length(); i++) {
      char character = value.charAt(i);
      int escape = ESCAPED.indexOf(character);
      if (character == quote) {
        text.append('\\').append(quote);
      } else if (escape >= 0) {
        text.append('\\').append(ESCAPE_LETTERS.charAt(escape));
      } else if (Character.isISOControl(character)) {
        text.append(String.format(Locale.ROOT, "\\u%04X", (int) character));
      } else {
        text.append(character);
      }
    }
    return text.append(quote).toString();
  }
}
