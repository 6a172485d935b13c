package org.krkal.cpp.internal.tables;

import static org.krkal.cpp.internal.text.CppFormat.cpp;

import com.google.common.collect.Lists;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.util.ArrayList;
import java.util.List;
import org.krkal.cpp.internal.text.CodeWriter;

/** The initialiser of a struct, without those last fields that have their default values. */
final class Row {
  private final List<String> fields;
  private int needed;

  Row(String... required) {
    fields = new ArrayList<>(List.of(required));
    needed = fields.size();
  }

  /** Adds a field for which the struct has a default. */
  @CanIgnoreReturnValue
  Row optional(String value, String byDefault) {
    fields.add(value);
    if (!value.equals(byDefault)) {
      needed = fields.size();
    }
    return this;
  }

  String text() {
    return cpp("{$L}", fields.subList(0, needed));
  }

  /** Writes an array with a row on each line, and gives a {@code List} over it. */
  static String writeAll(CodeWriter out, String type, String array, List<String> rows) {
    return writeGroups(out, type, array, Lists.partition(rows, 1));
  }

  /** The same with several rows on each line. */
  static String writeGroups(CodeWriter out, String type, String array, List<List<String>> groups) {
    if (groups.isEmpty()) {
      return "{}";
    }
    out.write("$L const $L[] = {", type, array);
    groups.forEach(group -> out.write("$L,", group));
    out.write("};");
    return cpp("{$L, $L}", array, groups.stream().mapToInt(List::size).sum());
  }
}
