package org.krkal.cpp.internal.unit;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** Joins fragments into the text of one C++ file. */
public final class TranslationUnit {
  /** Room for the lines around the declarations and code. */
  private static final int FRAME_LENGTH = 256;

  private TranslationUnit() {}

  /** The file that holds {@code fragments}, in this order. */
  public static String of(List<Fragment> fragments) {
    Set<String> headers = new TreeSet<>(Set.of("generated.h"));
    Set<String> declarations = new LinkedHashSet<>();
    for (Fragment fragment : fragments) {
      headers.addAll(fragment.headers());
      declarations.addAll(fragment.declarations());
    }
    int length =
        declarations.stream().mapToInt(line -> line.length() + 1).sum()
            + fragments.stream().mapToInt(fragment -> fragment.code().length() + 1).sum();
    StringBuilder text = new StringBuilder(length + FRAME_LENGTH);
    text.append("// Written by krkalc. The next build overwrites any change.\n");
    headers.forEach(header -> text.append("#include \"krkal/").append(header).append("\"\n"));
    text.append("\nnamespace krkal {\n\n");
    declarations.forEach(declaration -> text.append(declaration).append('\n'));
    fragments.forEach(fragment -> text.append('\n').append(fragment.code()));
    return text.append("\n}  // namespace krkal\n").toString();
  }
}
