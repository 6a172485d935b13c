package org.krkal.cpp.internal.unit;

import static java.util.Objects.requireNonNullElse;

import com.google.common.collect.ImmutableMap;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.krkal.compiler.backend.Workers;

/**
 * Packs fragments into files. Each file costs one start of the C++ compiler, while files that are
 * apart compile in parallel and only when they change.
 */
public final class UnitPacker {
  /** Below this many characters, starting the compiler costs more than the code does. */
  private static final int TINY = 8_000;

  /** About what a compiler translates in a second. */
  private static final int LARGE = 250_000;

  private static final String PART = "part_";

  private final Map<String, List<CppFragment>> files = new LinkedHashMap<>();

  /** Adds a fragment to a file. */
  public void add(String file, CppFragment fragment) {
    files.computeIfAbsent(file, unused -> new ArrayList<>()).add(fragment);
  }

  /** Whether a fragment is too small to be worth a file of its own. */
  public static boolean isTiny(CppFragment fragment) {
    return sizeOf(fragment) < TINY;
  }

  /**
   * Adds the fragments of a user's extern bodies to one file, so that they share what the user's
   * headers define. One that leaks macros can come last there; any more get files of their own.
   */
  public void addExterns(String file, Collection<CppFragment> fragments) {
    fragments.stream()
        .filter(fragment -> !fragment.leaksMacros())
        .forEach(fragment -> add(file, fragment));
    List<CppFragment> leaking = fragments.stream().filter(CppFragment::leaksMacros).toList();
    for (int i = 0; i < leaking.size(); i++) {
      add(i == 0 ? file : "externs_" + i, leaking.get(i));
    }
  }

  /** Spreads fragments over files by their keys, so that a new one disturbs one file. */
  public void spread(String stem, Map<String, CppFragment> fragments) {
    int size = fragments.values().stream().mapToInt(UnitPacker::sizeOf).sum();
    int count = Integer.highestOneBit(2 * (size / LARGE) + 1);
    fragments.forEach(
        (key, fragment) ->
            add(count == 1 ? stem : stem + "_" + Math.floorMod(key.hashCode(), count), fragment));
  }

  private static int sizeOf(CppFragment fragment) {
    return fragment.code().length();
  }

  /**
   * Joins all files but {@code apart} into {@code count}, whose names do not depend on the program.
   * Those with extern bodies cannot be joined to each other, so there are more if there are more of
   * those.
   */
  public void joinInto(int count, String apart) {
    Map<String, List<CppFragment>> separate = new LinkedHashMap<>(files);
    files.clear();
    files.put(apart, requireNonNullElse(separate.remove(apart), List.of()));
    IntStream.range(0, count).forEach(part -> files.put(PART + part, new ArrayList<>()));
    List<List<CppFragment>> withExterns = new ArrayList<>();
    separate.forEach(
        (name, fragments) -> {
          if (fragments.stream().allMatch(fragment -> fragment.userCode().isEmpty())) {
            fragments.forEach(
                fragment -> add(PART + Math.floorMod(name.hashCode(), count), fragment));
          } else {
            withExterns.add(fragments);
          }
        });
    for (int part = 0; part < withExterns.size(); part++) {
      for (CppFragment fragment : withExterns.get(part)) {
        add(PART + part, fragment);
      }
    }
  }

  /** The text of each file, by its name without an extension. */
  public ImmutableMap<String, String> pack(FragmentCache cache) {
    List<String> names = List.copyOf(files.keySet());
    List<String> texts =
        Workers.map(
            List.copyOf(files.entrySet()), file -> cache.join(file.getKey(), file.getValue()));
    return IntStream.range(0, names.size())
        .boxed()
        .collect(ImmutableMap.toImmutableMap(names::get, texts::get));
  }
}
