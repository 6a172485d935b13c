package org.krkal.cpp.internal.text;

import com.google.errorprone.annotations.CompileTimeConstant;
import org.krkal.compiler.model.Type;

/**
 * Fills in format strings of C++. A format is always a constant, and arguments are never searched
 * for placeholders, so a user's text cannot act as one.
 *
 * <ul>
 *   <li>{@code $L} is C++ as it stands: a string, an integer or a boolean. A list of these gets
 *       commas between them, and an empty list takes the comma before it away.
 *   <li>{@code $S} is any text, as a string literal in UTF-8.
 *   <li>{@code $T} is the C++ type that holds a {@link Type}.
 * </ul>
 *
 * <p>Placeholders take the arguments in order. One with a digit, such as {@code $2L}, takes that
 * argument, which lets a format use it again; a format has either kind, not both.
 */
public final class CppFormat {
  private static final String COMMA = ", ";

  private CppFormat() {}

  /**
   * The C++ that {@code format} shows.
   *
   * @throws IllegalArgumentException unless the placeholders and the arguments match
   */
  public static String cpp(@CompileTimeConstant String format, Object... arguments) {
    StringBuilder text = new StringBuilder(format.length() + 24 * arguments.length);
    int taken = 0;
    int numbered = 0;
    int position = 0;
    for (int mark = format.indexOf('$'); mark >= 0; mark = format.indexOf('$', position)) {
      text.append(format, position, mark);
      int digit = Character.digit(charAt(format, mark + 1), 10);
      int index = digit < 0 ? taken++ : digit - 1;
      if (index < 0 || index >= arguments.length) {
        throw misuse(format, "has too few arguments");
      }
      numbered |= digit < 0 ? 0 : 1 << index;
      position = mark + (digit < 0 ? 2 : 3);
      append(text, charAt(format, position - 1), arguments[index], format);
    }
    if (numbered != 0 && taken != 0) {
      throw misuse(format, "numbers only some of its placeholders");
    }
    if (taken + Integer.bitCount(numbered) != arguments.length) {
      throw misuse(format, "has too many arguments");
    }
    return text.append(format, position, format.length()).toString();
  }

  private static char charAt(String format, int index) {
    if (index >= format.length()) {
      throw misuse(format, "ends inside a placeholder");
    }
    return format.charAt(index);
  }

  private static void append(StringBuilder text, char letter, Object argument, String format) {
    if (letter == 'L') {
      appendCode(text, argument, format);
    } else if (letter == 'S' && argument instanceof String value) {
      text.append(CppLiterals.utf8(value));
    } else if (letter == 'T' && argument instanceof Type type) {
      text.append(CppTypes.of(type));
    } else {
      throw misuse(format, "cannot put a " + argument.getClass().getName() + " in $" + letter);
    }
  }

  private static void appendCode(StringBuilder text, Object argument, String format) {
    if (argument instanceof String code) {
      text.append(code);
    } else if (argument instanceof Integer || argument instanceof Boolean) {
      text.append(argument);
    } else if (argument instanceof Iterable<?> elements) {
      for (Object element : elements) {
        appendCode(text, element, format);
        text.append(COMMA);
      }
      // This is the comma after the last element or, if there is none, the one before the list.
      int comma = text.length() - COMMA.length();
      if (text.indexOf(COMMA, comma) >= 0) {
        text.setLength(comma);
      }
    } else {
      throw misuse(format, "cannot put a " + argument.getClass().getName() + " in $L");
    }
  }

  private static IllegalArgumentException misuse(String format, String problem) {
    return new IllegalArgumentException("the format \"" + format + "\" " + problem);
  }
}
