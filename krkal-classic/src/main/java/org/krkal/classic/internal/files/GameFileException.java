package org.krkal.classic.internal.files;

import com.google.common.base.CharMatcher;
import java.io.IOException;

/** A file of the game is missing, damaged or too large. The message is one line for the user. */
public final class GameFileException extends IOException {
  private static final long serialVersionUID = 1L;
  private static final int LONGEST_QUOTATION = 120;

  /** A fault of the file as a whole. */
  public GameFileException(String file, String cause) {
    super(printable(file + ": " + cause));
  }

  /** A fault at {@code place}, such as "byte 12" or "line 3". */
  public GameFileException(String file, String place, String cause) {
    this(file, place + ": " + cause);
  }

  /** Quotes text from a file, which may be of any length. */
  public static String quote(String text) {
    return text.length() <= LONGEST_QUOTATION
        ? "'" + text + "'"
        : "'" + text.substring(0, LONGEST_QUOTATION) + "...'";
  }

  /** A damaged file must not steer the terminal. */
  private static String printable(String message) {
    return CharMatcher.javaIsoControl().replaceFrom(message, '?');
  }
}
