package org.krkal.cpp.internal.unit;

import static org.krkal.cpp.internal.text.CppFormat.cpp;

import com.google.common.collect.LinkedHashMultimap;
import com.google.common.collect.SetMultimap;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.krkal.cpp.internal.text.CodeWriter;

/** Joins fragments into the text of one C++ file. */
public final class TranslationUnit {

  private TranslationUnit() {}

  /** The file that holds {@code fragments}, in this order. */
  public static String of(List<CppFragment> fragments) {
    Set<String> headers = new TreeSet<>(Set.of("generated.h"));
    Set<String> declarations = new LinkedHashSet<>();
    declarations.addAll(namesIn(fragments));
    for (CppFragment fragment : fragments) {
      headers.addAll(fragment.headers());
      declarations.addAll(fragment.declarations());
    }
    List<UserCode> userCode =
        fragments.stream().flatMap(fragment -> fragment.userCode().stream()).toList();
    List<String> parts = new ArrayList<>();
    parts.add(opening(headers, userCode, declarations));
    fragments.stream().map(CppFragment::code).filter(code -> !code.isEmpty()).forEach(parts::add);
    parts.add("}  // namespace krkal\n");
    if (!userCode.isEmpty()) {
      parts.add("#include \"krkal/extern_prelude.h\"\n");
      userCode.forEach(function -> parts.add(function.definition()));
    }
    return String.join("\n", parts);
  }

  /** One declaration for all the names of each type. */
  private static List<String> namesIn(List<CppFragment> fragments) {
    SetMultimap<String, String> defined = LinkedHashMultimap.create();
    SetMultimap<String, String> used = LinkedHashMultimap.create();
    for (CppFragment fragment : fragments) {
      defined.putAll(fragment.definedNames());
      used.putAll(fragment.usedNames());
    }
    defined.forEach(used::remove);
    List<String> declarations = new ArrayList<>();
    defined.asMap().forEach((type, names) -> declarations.add(cpp("$L $L;", type, names)));
    used.asMap().forEach((type, names) -> declarations.add(cpp("extern $L $L;", type, names)));
    return declarations;
  }

  private static String opening(
      Set<String> headers, List<UserCode> userCode, Set<String> declarations) {
    CodeWriter out = new CodeWriter();
    out.comment("Written by krkalc. The next build overwrites any change.");
    out.comment("The top of krkal/generated.h explains the prefixes, such as m_, n_ and v_.");
    headers.forEach(header -> out.write("#include $S", "krkal/" + header));
    userCode.forEach(function -> out.write("$L", function.declaration()));
    // A namespace is not indented.
    out.verbatim("\nnamespace krkal {\n\n");
    declarations.forEach(declaration -> out.write("$L", declaration));
    return out.toString();
  }
}
