package org.krkal.inspect.internal;

import java.io.IOException;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.Predicate;

/** One list of the types file: its subjects, and the line that was written for each. */
record Entries<T>(List<T> subjects, List<String> lines) {
  /** Writes the line for a subject. */
  @FunctionalInterface
  interface Writer<T> {
    String lineOf(T subject) throws IOException;
  }

  static <T> Entries<T> none() {
    return new Entries<>(List.of(), List.of());
  }

  /**
   * The list for {@code current}. The compiler gives the same instance of a subject again if an
   * edit has not affected it, and such a one keeps its line unless it is stale.
   */
  @SuppressWarnings("ReferenceEquality")
  Entries<T> update(List<T> current, Predicate<T> isStale, Writer<T> writer) throws IOException {
    boolean mayHaveMoved = !subjects.isEmpty() && current.size() != subjects.size();
    IdentityHashMap<T, String> moved = new IdentityHashMap<>(mayHaveMoved ? subjects.size() : 0);
    for (int i = 0; mayHaveMoved && i < subjects.size(); i++) {
      moved.put(subjects.get(i), lines.get(i));
    }
    List<String> written = new ArrayList<>(current.size());
    for (int i = 0; i < current.size(); i++) {
      T subject = current.get(i);
      String kept =
          i < subjects.size() && subjects.get(i) == subject ? lines.get(i) : moved.get(subject);
      written.add(kept != null && !isStale.test(subject) ? kept : writer.lineOf(subject));
    }
    return new Entries<>(current, written);
  }
}
