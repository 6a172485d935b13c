package org.krkal.cpp.internal.debug;

import com.google.common.base.Splitter;
import com.google.common.collect.ImmutableSet;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Takes the prefixes off the locals and views of a finished function, so that a debugger knows them
 * by their source's names. Whatever else has such a name in the function steps aside.
 */
public final class SourceNames {
  /** A view wins the name over the local that it shows. */
  static final String VIEW = "d_";

  private static final String LOCAL = "l_";

  /** Directives and literals come first, so that no word inside one counts. */
  private static final Pattern TOKEN =
      Pattern.compile(
          "(?m)^#.*|u?\"(?:[^\"\\\\]++|\\\\.)*+\"|u?'(?:[^'\\\\]++|\\\\.)*+'|\\d[\\w.]*"
              + "|(?<!\\w|\\.|->|::)[A-Za-z_]\\w*+(?!::)");

  private static final ImmutableSet<String> TAKEN_BY_CPP =
      ImmutableSet.copyOf(
          Splitter.on(' ')
              .split(
                  "alignas alignof and and_eq asm auto bitand bitor bool break case catch char"
                      + " char8_t char16_t char32_t class co_await co_return co_yield compl concept"
                      + " const const_cast consteval constexpr constinit continue decltype default"
                      + " delete do double dynamic_cast else enum explicit export extern false"
                      + " float for friend goto if inline int long mutable namespace new noexcept"
                      + " not not_eq nullptr operator or or_eq private protected public register"
                      + " reinterpret_cast requires return short signed sizeof static static_assert"
                      + " static_cast struct switch template this thread_local throw true try"
                      + " typedef typeid typename typeof union unsigned using virtual void volatile"
                      + " wchar_t while xor xor_eq"
                      + " AT EOF NULL cdecl errno i386 linux stderr stdin stdout unix"));

  /** What a macro, or one of our own identifiers, may look like. */
  private static final Pattern RISKY =
      Pattern.compile("_.*|.*_|[a-z]_.*|[A-Z\\d]+_[A-Z\\d_]*|WIN.*");

  private SourceNames() {}

  /** Whether C++ lets a variable have this name. */
  static boolean isFree(String identifier) {
    return !TAKEN_BY_CPP.contains(identifier) && !RISKY.matcher(identifier).matches();
  }

  /** The same function, with its variables renamed. */
  public static String restore(String function) {
    Map<String, String> owners = new HashMap<>();
    for (MatchResult token : TOKEN.matcher(function).results().toList()) {
      String word = token.group();
      if (word.startsWith(VIEW)) {
        owners.put(word.substring(VIEW.length()), word);
      } else if (word.startsWith(LOCAL)) {
        owners.putIfAbsent(word.substring(LOCAL.length()), word);
      }
    }
    owners.keySet().removeIf(name -> !isFree(name));
    Map<String, String> names = new HashMap<>();
    owners.forEach((name, word) -> names.put(word, name));
    return TOKEN
        .matcher(function)
        .replaceAll(
            token -> {
              String word = token.group();
              return Matcher.quoteReplacement(
                  owners.containsKey(word)
                      ? stepAside(word, function.charAt(token.end()))
                      : names.getOrDefault(word, word));
            });
  }

  /** The generator's own variables, such as {@code w} and {@code t1}, are never called. */
  private static String stepAside(String word, char next) {
    boolean isVariable = word.matches("[a-z]+\\d*") && next != '(' && next != '<';
    return isVariable ? word + "_" : "krkal::" + word;
  }
}
