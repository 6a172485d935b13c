package org.krkal.lexer.internal.advice;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.ImmutableSetMultimap;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The types of C#, Java and C++, and what Krkal C has in their place. */
public final class ForeignTypes {
  static final String DICTIONARY = "@Dictionary";

  private static final ImmutableSetMultimap<String, String> WORDS =
      ImmutableSetMultimap.<String, String>builder()
          .putAll(
              "int",
              "bool",
              "boolean",
              "Boolean",
              "byte",
              "sbyte",
              "short",
              "ushort",
              "long",
              "ulong",
              "uint",
              "unsigned",
              "size_t",
              "int32_t",
              "uint32_t",
              "Int32",
              "Integer")
          .putAll("double", "float", "decimal", "Float", "Double")
          .putAll("char", "Character", "wchar_t")
          .putAll("string", "String", "StringBuilder")
          .putAll("object", "Object")
          .build()
          .inverse();
  private static final ImmutableSet<String> LISTS =
      ImmutableSet.of(
          "List",
          "IList",
          "ArrayList",
          "LinkedList",
          "Vector",
          "Array",
          "Queue",
          "Stack",
          "Deque",
          "ArrayDeque",
          "Set",
          "HashSet",
          "IEnumerable",
          "vector",
          "list",
          "deque",
          "queue",
          "stack",
          "set");
  private static final ImmutableSet<String> MAPS =
      ImmutableSet.of(
          "Dictionary", DICTIONARY, "Map", "HashMap", "TreeMap", "map", "unordered_map");
  private static final ImmutableSet<String> POINTERS = ImmutableSet.of("unique_ptr", "shared_ptr");
  private static final ImmutableSet<String> NOT_OBJECTS =
      ImmutableSet.of("int", "char", "double", "name", "string");
  private static final Pattern GENERIC = Pattern.compile("([@\\w]+)\\s*<(.*)>", Pattern.DOTALL);

  private ForeignTypes() {}

  /** The type that stands for a word such as {@code bool}. */
  public static Optional<String> ofWord(String word) {
    return WORDS.get(word).stream().findFirst();
  }

  /** Whether a word asks the compiler to find the type. */
  public static boolean isPlaceholder(String word) {
    return word.equals("var") || word.equals("auto") || word.equals("let");
  }

  /** Whether a word names a kind of list. */
  public static boolean isList(String word) {
    return LISTS.contains(word);
  }

  static boolean isMap(String word) {
    return MAPS.contains(word);
  }

  static boolean isGeneric(String word) {
    return isList(word) || isMap(word) || POINTERS.contains(word);
  }

  /** A whole type in Krkal C, if it has one. */
  static Optional<String> translate(String foreign) {
    String type =
        CharMatcher.anyOf("*& ")
            .trimTrailingFrom(foreign.replaceAll("std::|\\b(const|final) ", "").strip());
    if (type.endsWith("[]")) {
      return translate(type.substring(0, type.length() - 2)).map(element -> element + "[]");
    }
    Matcher generic = GENERIC.matcher(type);
    if (!generic.matches()) {
      return type.matches("[$@]?[\\w.]+")
          ? ofWord(type).or(() -> Optional.of(type))
          : Optional.empty();
    }
    if (isMap(generic.group(1))) {
      List<Optional<String>> parts =
          Splitter.on(',')
              .limit(2)
              .splitToStream(generic.group(2))
              .map(ForeignTypes::translate)
              .toList();
      boolean fits =
          parts.size() == 2
              && parts.get(0).equals(Optional.of("string"))
              && parts
                  .get(1)
                  .filter(value -> !NOT_OBJECTS.contains(value) && !value.endsWith("]"))
                  .isPresent();
      return fits ? Optional.of(DICTIONARY) : Optional.empty();
    }
    String brackets = isList(generic.group(1)) ? "[]" : "";
    return translate(generic.group(2))
        .filter(element -> isGeneric(generic.group(1)))
        .map(element -> element + brackets);
  }
}
