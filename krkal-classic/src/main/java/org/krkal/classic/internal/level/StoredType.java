package org.krkal.classic.internal.level;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.Lists;
import com.google.common.math.IntMath;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.krkal.classic.internal.files.ByteReader;
import org.krkal.classic.internal.files.GameFileException;
import org.krkal.classic.internal.files.Key;
import org.krkal.classic.internal.files.Register;

/**
 * The type of a script's variable, and so the way in which a level stores its value.
 *
 * @param capacity how many characters a string holds
 * @param sizes those of a fixed array; none for any other variable
 */
record StoredType(Form form, Element element, int capacity, ImmutableList<Integer> sizes) {
  private static final int FIRST_STRING_TYPE = 100;

  /** Without a limit, a few bytes could stand for a text of any length. */
  private static final int MOST_MISSING_ITEMS = 1 << 16;

  enum Form {
    SIMPLE,
    KERNEL_ARRAY,
    STRING
  }

  /**
   * Reads a type as the table of names has it: {@code inta}, {@code int[2][3]}, {@code string[9]}.
   */
  static StoredType parse(String text) {
    List<String> parts = Splitter.on(CharMatcher.anyOf("[]")).omitEmptyStrings().splitToList(text);
    String word = parts.get(0);
    ImmutableList<Integer> sizes =
        parts.stream().skip(1).map(Integer::valueOf).collect(ImmutableList.toImmutableList());
    if (word.equals("string")) {
      return new StoredType(
          Form.STRING, Element.CHAR, sizes.get(0), sizes.subList(1, sizes.size()));
    }
    Element element =
        Arrays.stream(Element.values())
            .filter(candidate -> word.startsWith(candidate.word))
            .findFirst()
            .orElseThrow(() -> new IllegalArgumentException("no type of 2.0: " + text));
    Form form = word.equals(element.word) ? Form.SIMPLE : Form.KERNEL_ARRAY;
    return new StoredType(form, element, 0, sizes);
  }

  /** The value of a stored variable as a level's text spells it; empty if it has another type. */
  Optional<String> read(Register variable, ScriptNames names) throws GameFileException {
    if (!matches(variable.get("Type").integer())) {
      return Optional.empty();
    }
    if (form == Form.KERNEL_ARRAY && sizes.isEmpty() && variable.find("Value").isEmpty()) {
      return Optional.of("null");
    }
    Key value = variable.get("Value");
    if (!sizes.isEmpty()) {
      return Optional.of(fixedArray(value, names));
    }
    List<String> items = items(value, names);
    if (form == Form.KERNEL_ARRAY) {
      return Optional.of(Literals.list(items));
    }
    if (items.isEmpty()) {
      throw value.damaged("the value is missing");
    }
    return Optional.of(items.get(0));
  }

  private boolean matches(int type) {
    return switch (form) {
      case SIMPLE -> type == element.type;
      case KERNEL_ARRAY -> type == element.arrayType;
      case STRING -> type >= FIRST_STRING_TYPE;
    };
  }

  private List<String> items(Key value, ScriptNames names) throws GameFileException {
    ByteReader reader = value.reader(form == Form.STRING ? Key.Kind.TEXTS : element.kind);
    List<String> items = new ArrayList<>();
    while (reader.remaining() > 0) {
      items.add(form == Form.STRING ? cut(reader.text()) : element.read(reader, names));
    }
    return items;
  }

  private String cut(String text) {
    return Literals.text(text.substring(0, Math.min(text.length(), capacity)));
  }

  /** The script counts on its size, so what is stored is cut or filled up to that. */
  private String fixedArray(Key value, ScriptNames names) throws GameFileException {
    boolean isStream =
        value.kind() == Key.Kind.BYTES && (form == Form.KERNEL_ARRAY || element == Element.NAME);
    List<String> items = isStream ? streamed(value.reader(), names) : items(value, names);
    int count = sizes.stream().reduce(1, IntMath::saturatedMultiply);
    if (count > MOST_MISSING_ITEMS + items.size()) {
      throw value.damaged("it holds " + items.size() + " elements of " + count);
    }
    while (items.size() < count) {
      items.add(form == Form.SIMPLE ? element.zero() : form == Form.STRING ? "\"\"" : "null");
    }
    List<String> rows = items.subList(0, count);
    for (int size : sizes.reverse()) {
      rows = Lists.partition(rows, size).stream().map(Literals::list).toList();
    }
    return rows.get(0);
  }

  private List<String> streamed(ByteReader reader, ScriptNames names) throws GameFileException {
    List<String> items = new ArrayList<>();
    while (reader.remaining() > 0) {
      int mark = reader.i32();
      if (form == Form.SIMPLE && mark == Element.NAME_MARK) {
        items.add(element.read(reader, names));
      } else if (form == Form.KERNEL_ARRAY && mark == element.arrayMark) {
        items.add(element.readCounted(reader, names));
      } else if (form == Form.KERNEL_ARRAY && mark == Element.NULL_ARRAY_MARK) {
        items.add("null");
      } else {
        throw reader.damaged("an element of a fixed array has the wrong mark");
      }
    }
    return items;
  }
}
