package org.krkal.cpp.internal.tables;

import static org.krkal.cpp.internal.text.CppFormat.cpp;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ListMultimap;
import java.util.List;
import java.util.function.Function;
import org.krkal.cpp.internal.unit.FragmentBuilder;

/**
 * The lists in the descriptions of classes. In a deep hierarchy each class repeats its parent's, so
 * a long list that is a stretch of one already written points into that one.
 */
final class SharedLists {
  /** Shorter lists are written out, which keeps them easy to read. */
  static final int LONG = 200;

  private final FragmentBuilder fragment;
  private final ListMultimap<Object, Position> positions = ArrayListMultimap.create();

  private record Position(String array, List<?> rows, int index) {
    boolean starts(List<?> wanted) {
      return index + wanted.size() <= rows.size()
          && rows.subList(index, index + wanted.size()).equals(wanted);
    }
  }

  SharedLists(FragmentBuilder fragment) {
    this.fragment = fragment;
  }

  /** A {@code List} of {@code rows}. Equal rows must have equal text. */
  <T> String list(String prefix, String type, List<T> rows, Function<T, String> text) {
    if (rows.size() < LONG) {
      return fragment.list(prefix, type, rows.stream().map(text).toList());
    }
    for (Position known : positions.get(rows.get(0))) {
      if (known.starts(rows)) {
        return cpp("{$L + $L, $L}", known.array(), known.index(), rows.size());
      }
    }
    String array = fragment.array(prefix, type, rows.stream().map(text).toList());
    for (int i = 0; i < rows.size(); i++) {
      positions.put(rows.get(i), new Position(array, rows, i));
    }
    return cpp("{$L, $L}", array, rows.size());
  }
}
