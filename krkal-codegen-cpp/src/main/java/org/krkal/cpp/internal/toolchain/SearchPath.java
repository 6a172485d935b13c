package org.krkal.cpp.internal.toolchain;

import static com.google.common.collect.ImmutableList.toImmutableList;

import com.google.common.base.Ascii;
import com.google.common.base.Splitter;
import com.google.common.collect.ImmutableList;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The folders of a variable such as {@code PATH}. */
record SearchPath(Environment environment, ImmutableList<Path> paths) {
  /** What Windows can start, in the order in which it looks. */
  private static final ImmutableList<String> WINDOWS_SUFFIXES =
      ImmutableList.of(".com", ".exe", ".bat", ".cmd");

  static SearchPath of(String variable, Environment environment) {
    return parse(environment.get(variable), environment);
  }

  /** Where paths have drive letters, semicolons part the folders, and one may be in quotes. */
  static SearchPath parse(String text, Environment environment) {
    boolean hasDrives = environment.folder().getFileSystem().getSeparator().equals("\\");
    return new SearchPath(
        environment,
        Splitter.on(hasDrives ? ';' : ':')
            .omitEmptyStrings()
            .splitToStream(hasDrives ? text.replace("\"", "") : text)
            .flatMap(folder -> environment.path(folder).stream())
            .collect(toImmutableList()));
  }

  /** The program that {@code name} starts. */
  Optional<Path> locate(String name) {
    return programs(name).findFirst();
  }

  /** Every program of that name. A wrapper that takes a compiler's name calls a later one. */
  Stream<Path> programs(String name) {
    String separator = environment.folder().getFileSystem().getSeparator();
    Stream<String> places =
        name.contains("/") || name.contains(separator)
            ? Stream.of(name)
            : paths.stream().map(folder -> folder + separator + name);
    List<String> suffixes = suffixesFor(name);
    return places
        .flatMap(place -> suffixes.stream().map(place::concat))
        .flatMap(file -> environment.file(file).stream())
        .filter(Files::isExecutable);
  }

  private List<String> suffixesFor(String name) {
    return environment.host() != Platform.WINDOWS
            || WINDOWS_SUFFIXES.stream().anyMatch(Ascii.toLowerCase(name)::endsWith)
        ? List.of("")
        : WINDOWS_SUFFIXES;
  }
}
