package org.krkal.cpp.internal.toolchain;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Repeats the compiler's search for headers. Its own list leaves out the places where it found
 * nothing, although a header that appears in one of them changes the result.
 */
final class HeaderSearch {
  private static final String WORD = "include";

  /** The rest of an {@code #include} or a {@code __has_include}. */
  private static final Pattern NAME =
      Pattern.compile("(_next)?[ \\t(]*(?:<([^>\\n]+)>|\"([^\"\\n]+)\")");

  private final List<Path> folders;
  private final Map<Path, List<Path>> placesByFile = new ConcurrentHashMap<>();

  HeaderSearch(List<Path> folders) {
    this.folders = folders;
  }

  /** The files that were read, and the places where their includes found nothing. */
  Set<Path> withMisses(Collection<Path> read) {
    Set<Path> inputs = new LinkedHashSet<>(read);
    read.forEach(file -> inputs.addAll(placesOf(file)));
    return inputs;
  }

  /** All that {@code source} may include, for when the compiler has given no list. */
  Set<Path> reachableFrom(Path source) {
    Set<Path> reached = new LinkedHashSet<>(List.of(source));
    Deque<Path> pending = new ArrayDeque<>(reached);
    while (!pending.isEmpty()) {
      placesOf(pending.remove()).stream().filter(reached::add).forEach(pending::add);
    }
    return reached;
  }

  private List<Path> placesOf(Path file) {
    return placesByFile.computeIfAbsent(file, this::scan);
  }

  private List<Path> scan(Path file) {
    String text;
    try {
      text = new String(Files.readAllBytes(file), ISO_8859_1);
    } catch (IOException absent) {
      return List.of();
    }
    List<Path> places = new ArrayList<>();
    Matcher name = NAME.matcher(text);
    for (int at = text.indexOf(WORD); at >= 0; at = text.indexOf(WORD, at + 1)) {
      if (name.region(at + WORD.length(), text.length()).lookingAt()) {
        places.addAll(search(file, name));
      }
    }
    return places;
  }

  private List<Path> search(Path includer, Matcher include) {
    boolean isQuoted = include.group(3) != null;
    String name = new String(include.group(isQuoted ? 3 : 2).getBytes(ISO_8859_1), UTF_8);
    List<Path> places = new ArrayList<>();
    try {
      if (isQuoted) {
        places.add(includer.resolveSibling(name));
      }
      folders.forEach(folder -> places.add(folder.resolve(name)));
    } catch (InvalidPathException noFileName) {
      return List.of();
    }
    boolean stopsAtFirst = include.group(1) == null;
    for (int i = 0; i < places.size() && stopsAtFirst; i++) {
      if (places.get(i).toFile().isFile()) {
        return places.subList(0, i + 1);
      }
    }
    return places;
  }
}
