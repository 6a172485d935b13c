package org.krkal.cli.internal;

import static java.util.stream.Collectors.joining;

import com.google.common.base.Ascii;
import com.google.common.base.Enums;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import org.krkal.lexer.diag.UsageException;

/** An operand that is one of a few words, and that comes first if the project is left out. */
final class Choices {
  private Choices() {}

  /** Whether {@code word} is a choice, or else more likely a mistyped one than a project. */
  static <E extends Enum<E>> boolean isMeant(Class<E> choices, String word, Shell shell) {
    return find(choices, word).isPresent() || !ProjectFiles.couldBe(word, shell);
  }

  /** The choice that {@code words} begin with; {@code subject} says what it is for. */
  static <E extends Enum<E>> E first(Class<E> choices, List<String> words, String subject)
      throws UsageException {
    Optional<E> choice = words.stream().findFirst().flatMap(word -> find(choices, word));
    if (choice.isEmpty()) {
      throw new UsageException(
          "name "
              + subject
              + (words.isEmpty() ? "" : " in place of `" + words.get(0) + "`")
              + ": "
              + EnumSet.allOf(choices).stream()
                  .map(each -> Ascii.toLowerCase(each.name()))
                  .collect(joining(", ")));
    }
    return choice.get();
  }

  private static <E extends Enum<E>> Optional<E> find(Class<E> choices, String word) {
    return Enums.getIfPresent(choices, Ascii.toUpperCase(word)).toJavaUtil();
  }
}
