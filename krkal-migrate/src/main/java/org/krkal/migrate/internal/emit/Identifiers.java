package org.krkal.migrate.internal.emit;

import com.google.common.base.Ascii;
import com.google.common.base.Splitter;
import com.google.common.collect.ImmutableSet;
import java.util.function.Predicate;
import org.krkal.lexer.token.Version;

/** Keeps identifiers clear of what 3.0 reserves. */
final class Identifiers {
  private static final ImmutableSet<String> KEYWORDS =
      ImmutableSet.copyOf(
          Splitter.on(' ')
              .split(
                  "name class depend char int double object control group void string enum null"
                      + " true false everything nothing this sender ret retor retand retadd static"
                      + " safe override direct extern constv consto constm const1 const2 const3"
                      + " private protected public message end nextturn nextend timed callend"
                      + " assigned new if else while do for foreach in switch case default break"
                      + " continue return"));

  private Identifiers() {}

  /** The identifier itself if 3.0 allows it, and else one like it. */
  static String legal(String identifier) {
    String plain = identifier.replace("__M_", "_M_").replaceFirst("^_KS", "KS");
    return KEYWORDS.contains(plain) || plain.matches(Version.PATTERN) ? plain + "_" : plain;
  }

  /** The identifier itself, or if that is taken, with the lowest number from 2 that is not. */
  static String unique(String wanted, Predicate<String> isTaken) {
    String candidate = wanted;
    for (int number = 2; isTaken.test(candidate); number++) {
      candidate = wanted + number;
    }
    return candidate;
  }

  static String capitalised(String word) {
    return Ascii.toUpperCase(word.charAt(0)) + word.substring(1);
  }
}
