package org.krkal.cpp.internal.body;

import static com.google.common.collect.ImmutableSet.toImmutableSet;

import com.google.common.collect.ImmutableSet;
import java.util.regex.Pattern;

/**
 * What the preprocessing directives of some C++ may do to macros. One in a comment or a literal may
 * count too, which costs little.
 *
 * @param changedMacros the names that it defines or undefines
 * @param includesFiles whether it may change any other macro through a file
 */
record Directives(ImmutableSet<String> changedMacros, boolean includesFiles) {
  private static final Pattern SPLICE = Pattern.compile("\\\\[ \\t]*\\R");
  private static final String GAP = "\\h*+(?:/\\*(?s:.*?)\\*/\\h*+)*+";
  private static final String START = "(?m)(?:^|\\*/)\\h*+(?:#|%:)" + GAP;
  private static final Pattern CHANGE =
      Pattern.compile(START + "(?:define|undef)\\b" + GAP + "([\\p{L}_$][\\p{L}\\p{N}_$]*)");
  private static final Pattern INCLUDE = Pattern.compile(START + "(?:include|import)");

  static Directives in(String code) {
    String joined = SPLICE.matcher(code).replaceAll("");
    return new Directives(
        CHANGE.matcher(joined).results().map(match -> match.group(1)).collect(toImmutableSet()),
        INCLUDE.matcher(joined).find());
  }
}
