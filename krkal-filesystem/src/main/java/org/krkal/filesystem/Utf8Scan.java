package org.krkal.filesystem;

import com.google.common.base.CharMatcher;
import com.google.common.base.Utf8;
import java.nio.charset.Charset;

/** Tells UTF-8 with a few stray bytes from Windows-1250. */
final class Utf8Scan {
  static final Charset WINDOWS_1250 = Charset.forName("windows-1250");

  /** The characters of Windows-1250 that follow a letter and can continue a character of UTF-8. */
  private static final CharMatcher IN_WORDS = CharMatcher.anyOf("ŠŚŤŽŹšśťžźŁĄŞŻłąşĽľż…“”\u00A0");

  /** The first bytes up to this one begin the accented Latin letters. */
  private static final int LAST_LATIN_LEAD = 0xC5;

  private Utf8Scan() {}

  /** Whether telling characters of UTF-8 are at least as many as the runs of stray bytes. */
  static boolean favoursUtf8(byte[] bytes) {
    int balance = 0;
    boolean wasStray = false;
    int position = 0;
    while (position < bytes.length) {
      int length = characterLength(bytes, position);
      if (length == 0 && !wasStray) {
        balance--;
      } else if (length > 1 && isTelling(bytes, position, length)) {
        balance++;
      }
      wasStray = length == 0;
      position += Math.max(length, 1);
    }
    return balance >= 0;
  }

  /** The length of the character at {@code position}, or 0 if that is not valid UTF-8. */
  static int characterLength(byte[] bytes, int position) {
    int lead = Byte.toUnsignedInt(bytes[position]);
    if (lead < 0x80) {
      return 1;
    }
    int length = lead >= 0xF0 ? 4 : lead >= 0xE0 ? 3 : 2;
    boolean isValid =
        length <= bytes.length - position && Utf8.isWellFormed(bytes, position, length);
    return isValid ? length : 0;
  }

  /** Words of Windows-1250 such as VĚŽ and plášť are valid UTF-8 by chance, and tell nothing. */
  private static boolean isTelling(byte[] bytes, int position, int length) {
    return Byte.toUnsignedInt(bytes[position]) <= LAST_LATIN_LEAD
        || !IN_WORDS.matchesAllOf(new String(bytes, position + 1, length - 1, WINDOWS_1250));
  }
}
