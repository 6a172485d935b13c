package org.krkal.cpp.internal.toolchain;

import com.google.common.base.Splitter;
import com.google.common.collect.ImmutableList;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds the files that a link has read, and the places where another would be found first. */
final class LibrarySearch {
  private static final ImmutableList<String> SUFFIXES =
      ImmutableList.of(".so", ".a", ".dylib", ".tbd", ".dll.a");

  /**
   * Linkers write {@code FILE}, {@code FILE(member)}, {@code (FILE)member} or {@code -lx (FILE)},
   * and mold puts a word before that.
   */
  private static final Pattern BRACKETS = Pattern.compile("(.*?) ?\\((.*)\\)[^()]*");

  private static final String MOLD_PREFIX = "trace: ";
  private static final Splitter COMMAS = Splitter.on(',');

  private LibrarySearch() {}

  /** The file that a line of the trace names; nothing if the line is a message. */
  static Optional<Path> traced(String printed, Environment environment) {
    String line =
        printed.startsWith(MOLD_PREFIX) ? printed.substring(MOLD_PREFIX.length()) : printed;
    List<String> readings = new ArrayList<>(List.of(line));
    int member = line.lastIndexOf('(');
    if (member > 0 && line.endsWith(")")) {
      readings.add(line.substring(0, member));
    }
    Matcher brackets = BRACKETS.matcher(line);
    if (brackets.matches() && (line.startsWith("(") || line.startsWith("-l"))) {
      readings.add(brackets.group(2));
    }
    return readings.stream().flatMap(reading -> environment.file(reading).stream()).findFirst();
  }

  /** Every place where a library that {@code command} names could be, whether or not it is. */
  static Set<Path> candidates(
      List<String> command, List<Path> usualFolders, Environment environment) {
    List<String> words =
        command.stream()
            .flatMap(word -> word.startsWith("-Wl,") ? COMMAS.splitToStream(word) : Stream.of(word))
            .toList();
    List<Path> folders = new ArrayList<>(usualFolders);
    valuesOf("-L", words).forEach(folder -> folders.add(environment.resolve(folder)));
    Set<Path> places = new LinkedHashSet<>();
    for (String name : valuesOf("-l", words)) {
      for (Path folder : folders) {
        if (name.startsWith(":")) {
          places.add(folder.resolve(name.substring(1)));
        } else {
          SUFFIXES.forEach(suffix -> places.add(folder.resolve("lib" + name + suffix)));
        }
      }
    }
    // Some linkers leave out of their trace an archive of which they need nothing yet.
    words.stream()
        .filter(word -> SUFFIXES.stream().anyMatch(word::endsWith) && !word.startsWith("-"))
        .forEach(file -> places.add(environment.resolve(file)));
    return places;
  }

  private static List<String> valuesOf(String flag, List<String> words) {
    List<String> values = new ArrayList<>();
    for (int i = 0; i < words.size(); i++) {
      if (words.get(i).equals(flag) && i + 1 < words.size()) {
        values.add(words.get(++i));
      } else if (words.get(i).startsWith(flag)) {
        values.add(words.get(i).substring(flag.length()));
      }
    }
    return values;
  }
}
