package org.krkal.lexer.token;

import java.util.HexFormat;

/** A version of a file, component or name: 64 bits, written as four groups of four hex digits. */
public record Version(long bits) {
  /** A regular expression that matches a version, in either letter case. */
  public static final String PATTERN = "\\p{XDigit}{4}(?:_\\p{XDigit}{4}){3}";

  /** Reads text that matches {@link #PATTERN}. */
  public static Version parse(String text) {
    return new Version(Long.parseUnsignedLong(text.replace("_", ""), 16));
  }

  @Override
  public String toString() {
    String digits = HexFormat.of().withUpperCase().toHexDigits(bits);
    return String.join(
        "_",
        digits.substring(0, 4),
        digits.substring(4, 8),
        digits.substring(8, 12),
        digits.substring(12));
  }
}
