package org.krkal.cpp.internal.unit;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeSet;

/** Joins fragments into the text of one C++ file. */
public final class TranslationUnit {

  private TranslationUnit() {}

  /** The file that holds {@code fragments}, in this order. */
  public static String of(List<CppFragment> fragments) {
    Set<String> headers = new TreeSet<>(Set.of("generated.h"));
    Set<String> declarations = new LinkedHashSet<>();
    for (CppFragment fragment : fragments) {
      headers.addAll(fragment.headers());
      declarations.addAll(fragment.declarations());
    }
    StringJoiner text = new StringJoiner("\n");
    text.add("// Written by krkalc. The next build overwrites any change.");
    headers.forEach(header -> text.add("#include \"krkal/" + header + "\""));
    List<UserCode> userCode =
        fragments.stream().flatMap(fragment -> fragment.userCode().stream()).toList();
    userCode.forEach(function -> text.add(function.declaration()));
    text.add("\nnamespace krkal {\n");
    declarations.forEach(text::add);
    text.add("");
    fragments.forEach(fragment -> text.add(fragment.code()));
    text.add("}  // namespace krkal\n");
    if (!userCode.isEmpty()) {
      text.add("#include \"krkal/extern_prelude.h\"\n");
      userCode.forEach(function -> text.add(function.definition()));
    }
    return text.toString();
  }
}
