package org.krkal.cpp.internal.text;

import com.google.errorprone.annotations.CompileTimeConstant;
import java.util.List;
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
  private static final int LIKELY_ELEMENT_LENGTH = 48;

  private CppFormat() {}

  /**
   * The C++ that {@code format} shows.
   *
   * @throws IllegalArgumentException unless the placeholders and the arguments match
   */
  public static String cpp(@CompileTimeConstant String format, Object... arguments) {
    if (format.equals("$L") && arguments.length == 1 && arguments[0] instanceof String code) {
      return code;
    }
    StringBuilder text = new StringBuilder(format.length() + likelyLength(arguments));
    int taken = 0;
    int numbered = 0;
    int position = 0;
    for (int mark = format.indexOf('$'); mark >= 0; mark = format.indexOf('$', position)) {
      text.append(format, position, mark);
      char first = charAt(format, mark + 1);
      boolean isNumbered = first >= '1' && first <= '9';
      int index = isNumbered ? first - '1' : taken++;
      if (index >= arguments.length) {
        throw misuse(format, "has too few arguments");
      }
      numbered |= isNumbered ? 1 << index : 0;
      position = mark + (isNumbered ? 3 : 2);
      append(text, isNumbered ? charAt(format, mark + 2) : first, arguments[index], format);
    }
    if (numbered != 0 && taken != 0) {
      throw misuse(format, "numbers only some of its placeholders");
    }
    if (taken + Integer.bitCount(numbered) != arguments.length) {
      throw misuse(format, "has too many arguments");
    }
    return text.append(format, position, format.length()).toString();
  }

  private static int likelyLength(Object[] arguments) {
    int length = 0;
    for (Object argument : arguments) {
      if (argument instanceof String code) {
        length += code.length();
      } else if (argument instanceof List<?> list) {
        length += LIKELY_ELEMENT_LENGTH * list.size();
      }
    }
    return length + LIKELY_ELEMENT_LENGTH;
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
    } else if (argument instanceof Integer number) {
      text.append(number.intValue());
    } else if (argument instanceof Boolean truth) {
      text.append(truth.booleanValue());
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
