package org.krkal.classic.internal.assets;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.Ascii;
import com.google.common.base.CharMatcher;
import com.google.common.hash.Hashing;
import java.util.Locale;
import org.krkal.classic.internal.files.GameFile;

/** How converted files, and the names inside them, are spelled. */
public final class ConvertedNames {
  private static final CharMatcher UNSAFE =
      CharMatcher.inRange('a', 'z').or(CharMatcher.inRange('0', '9')).negate();
  private static final CharMatcher BLANK =
      CharMatcher.inRange('\0', ' ').or(CharMatcher.javaIsoControl());
  private static final int LONGEST_STEM = 40;
  private static final String KNOWN_NAME = "_KSID__KN_";
  private static final String SCRIPT_NAME = "_KSID_";

  private ConvertedNames() {}

  /**
   * The bare name of the picture or sound that {@code file} becomes. The Stage knows no folders, so
   * a hash of the path within the game keeps equal names apart.
   */
  public static String ofFile(GameFile file) {
    StringBuilder path = new StringBuilder();
    for (GameFile step = file; step.parent().isPresent(); step = step.parent().get()) {
      path.insert(0, "/" + step.name());
    }
    int dot = file.name().lastIndexOf('.');
    String stem = safe(dot < 0 ? file.name() : file.name().substring(0, dot));
    String folded = path.toString().toLowerCase(Locale.ROOT);
    return Ascii.truncate(stem, LONGEST_STEM, "")
        + "-"
        + Hashing.murmur3_32_fixed().hashString(folded, UTF_8);
  }

  /** {@code text} in small letters and digits, with {@code _} for each other character. */
  public static String safe(String text) {
    return UNSAFE.replaceFrom(Ascii.toLowerCase(text), '_');
  }

  /** An identifier of 2.0 as one word. A script's name gets the spelling that it has in 3.0. */
  public static String ofIdentifier(String identifier) {
    String word = word(identifier);
    if (word.startsWith(KNOWN_NAME)) {
      return SCRIPT_NAME + word.substring(KNOWN_NAME.length());
    }
    return word.startsWith(SCRIPT_NAME) ? "_KSId_" + word.substring(SCRIPT_NAME.length()) : word;
  }

  /** {@code text} as one word of a line. */
  public static String word(String text) {
    return text.isEmpty() ? "_" : BLANK.replaceFrom(text, '_');
  }
}
