package org.krkal.cpp.internal.text;

import java.util.HexFormat;

/**
 * Breaks a long line of generated C++ into parts that mean the same. It prefers the outermost
 * comma, semicolon or logical operator, and cuts a string literal in two only if nothing else will
 * do.
 */
final class LineWrapper {
  // What a break costs. The cheapest one that fits wins, and among equals the last.
  private static final int AFTER_STATEMENT = 0;
  private static final int BETWEEN_ITEMS = 1;
  private static final int PER_LEVEL_OF_BRACKETS = 4;
  private static final int AFTER_ASSIGNMENT = 6;
  private static final int LEAVES_LINE_SHORT = 20;
  private static final int AT_OTHER_SPACE = 50;
  private static final int BETWEEN_WORDS_OF_LITERAL = 1_000;
  private static final int INSIDE_WORD_OF_LITERAL = 1_010;

  private final String line;
  private final char[] characters;

  /** Where the rest of the line starts. */
  private Break last = new Break(0, 0, "", 0);

  /**
   * A place to break at.
   *
   * @param depth the number of brackets that are open there
   * @param quote what opened the string literal that it is in, or empty outside one
   */
  private record Break(int index, int depth, String quote, int cost) {}

  LineWrapper(String line) {
    this.line = line;
    this.characters = line.toCharArray();
  }

  boolean hasNext() {
    return last.index() < characters.length;
  }

  /** Whether the next part starts a statement, rather than continuing one. */
  boolean atStatement() {
    return last.depth() == 0 && line.startsWith("; ", last.index() - 2);
  }

  /** The next part. It is longer than {@code width} only if it holds nowhere to break. */
  String next(int width) {
    Break start = last;
    int room = width - start.quote().length();
    boolean fits = characters.length - start.index() <= room;
    last = fits ? end() : cheapestBreak(start, room);
    String part = start.quote().concat(line.substring(start.index(), last.index()));
    return last.quote().isEmpty() ? part.stripTrailing() : part.concat("\"");
  }

  private Break end() {
    return new Break(characters.length, 0, "", Integer.MAX_VALUE);
  }

  private Break cheapestBreak(Break start, int room) {
    Break best = end();
    int depth = start.depth();
    String quote = start.quote();
    int index = start.index();
    while (index < characters.length
        && (index - start.index() < room || best.index() == characters.length)) {
      char next = characters[index];
      if (best.cost() < BETWEEN_WORDS_OF_LITERAL && isInWord(next)) {
        // Most characters are these, and none of them can be a better place.
        index++;
        continue;
      }
      int penalty = index - start.index() < room / 3 ? LEAVES_LINE_SHORT : 0;
      if (next == '"') {
        quote = quote.isEmpty() ? openingQuote(index) : "";
      } else if (!quote.isEmpty()) {
        int cost = penalty + costInLiteral(index);
        if (cost <= best.cost() && index > start.index() && characters[index - 1] != '"') {
          best = new Break(index, depth, quote, cost);
        }
      } else if (next == ' ') {
        int cost = penalty + depth * PER_LEVEL_OF_BRACKETS + costOfSpace(index);
        if (cost <= best.cost()) {
          best = new Break(index + 1, depth, "", cost);
        }
      } else {
        depth += nesting(next);
      }
      index = quote.isEmpty() ? skipInCode(index) : skipInLiteral(index);
    }
    return best;
  }

  private static boolean isInWord(char character) {
    return character >= '_' ? character <= 'z' : character >= '0' && character <= 'Z';
  }

  private String openingQuote(int index) {
    return line.startsWith("u", index - 1) ? "u\"" : "\"";
  }

  private static int nesting(char character) {
    return switch (character) {
      case '(', '[', '{' -> 1;
      case ')', ']', '}' -> -1;
      default -> 0;
    };
  }

  private int costOfSpace(int index) {
    char before = characters[index - 1];
    if (before == ';') {
      return AFTER_STATEMENT;
    }
    if (before == ',' || before == '{' || startsItem(index + 1)) {
      return BETWEEN_ITEMS;
    }
    return line.startsWith(" =", index - 2) ? AFTER_ASSIGNMENT : AT_OTHER_SPACE;
  }

  private boolean startsItem(int index) {
    return line.startsWith("&& ", index)
        || line.startsWith("|| ", index)
        || line.startsWith("? ", index)
        || line.startsWith(": ", index)
        || line.startsWith("case ", index);
  }

  private int costInLiteral(int index) {
    return characters[index - 1] == ' ' ? BETWEEN_WORDS_OF_LITERAL : INSIDE_WORD_OF_LITERAL;
  }

  /** A character literal counts as one character. {@link CppLiterals} puts no quote inside one. */
  private int skipInCode(int index) {
    return 1 + (characters[index] == '\'' ? Math.max(index, line.indexOf('\'', index + 1)) : index);
  }

  /** An escape counts as one character. An octal one has three digits, a hexadecimal one any. */
  private int skipInLiteral(int index) {
    if (characters[index] != '\\') {
      return index + 1;
    }
    if (characters[index + 1] != 'x') {
      return index + "\\000".length();
    }
    int end = index + "\\x".length();
    while (HexFormat.isHexDigit(characters[end])) {
      end++;
    }
    return end;
  }
}
