package org.krkal.lexer.internal.advice;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Writes text with values in it the way Krkal C does: as pieces joined with {@code +}. */
public final class TextPieces {
  static final String LINE_END = "\"\\n\"";

  private static final Pattern INTERPOLATED =
      Pattern.compile("\\{\\{|}}|\\{([^{}?]+?)(?::[^{}]*)?}|\\{([^{}]+)}");
  private static final Pattern PLACEHOLDER =
      Pattern.compile("%%|%n|%[-+0-9.]*l*[dfgiscu]|\\{(\\d{1,3})(?::[^{}]*)?}");

  private TextPieces() {}

  /** Joins operands so that the sum is text, even if it starts with two numbers. */
  public static String join(List<String> pieces) {
    boolean isText = pieces.stream().limit(2).anyMatch(piece -> piece.startsWith("\""));
    if (pieces.isEmpty()) {
      return "\"\"";
    }
    return (isText ? "" : "\"\" + ") + String.join(" + ", pieces);
  }

  /** The pieces of the string literal after a {@code $}. */
  static List<String> ofInterpolated(String literal) {
    return split(
        literal,
        INTERPOLATED,
        hole -> {
          String code = hole.group(1) != null ? hole.group(1) : hole.group(2);
          if (code == null) {
            return quote(hole.group().substring(1));
          }
          return code.matches("[\\w$@.]+(->[\\w$@.]+|\\(\\)|\\[\\w+])*") ? code : "(" + code + ")";
        });
  }

  /** The pieces of a call of {@code printf} or {@code Format}; its first argument is a literal. */
  public static List<String> ofFormat(String literal, List<String> arguments) {
    Iterator<String> inOrder = arguments.iterator();
    return split(
        literal,
        PLACEHOLDER,
        hole -> {
          if (hole.group(1) != null) {
            int number = Integer.parseInt(hole.group(1));
            return number < arguments.size() ? arguments.get(number) : quote(hole.group());
          }
          return switch (hole.group()) {
            case "%%" -> quote("%");
            case "%n" -> LINE_END;
            default -> inOrder.hasNext() ? inOrder.next() : quote(hole.group());
          };
        });
  }

  /** Whether a string literal has places for arguments. */
  public static boolean isFormat(String literal) {
    return PLACEHOLDER.matcher(literal).find();
  }

  private static List<String> split(
      String literal, Pattern holes, Function<MatchResult, String> fill) {
    String text = literal.substring(1, literal.length() - 1);
    List<String> pieces = new ArrayList<>();
    int position = 0;
    for (MatchResult hole : holes.matcher(text).results().toList()) {
      pieces.add(quote(text.substring(position, hole.start())));
      pieces.add(fill.apply(hole));
      position = hole.end();
    }
    pieces.add(quote(text.substring(position)));
    pieces.removeIf(quote("")::equals);
    return pieces;
  }

  private static String quote(String text) {
    return '"' + text + '"';
  }
}
