package org.krkal.cpp.internal.toolchain;

import static com.google.common.collect.ImmutableList.toImmutableList;

import com.google.common.base.Splitter;
import com.google.common.collect.ImmutableList;
import java.io.File;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The folders of a variable such as {@code PATH}. */
record SearchPath(ImmutableList<String> folders) {
  static SearchPath of(String variable, Map<String, String> environment) {
    return parse(environment.getOrDefault(variable, ""));
  }

  static SearchPath parse(String text) {
    return new SearchPath(
        ImmutableList.copyOf(Splitter.on(File.pathSeparatorChar).omitEmptyStrings().split(text)));
  }

  /** The program that {@code name} starts. */
  Optional<Path> locate(String name) {
    return programs(name).findFirst();
  }

  /** Every program of that name. A wrapper that takes a compiler's name calls a later one. */
  Stream<Path> programs(String name) {
    boolean hasFolder = name.contains("/") || name.contains(File.separator);
    Stream<File> candidates =
        hasFolder
            ? Stream.of(new File(name))
            : folders.stream().map(folder -> new File(folder, name));
    return candidates
        .flatMap(file -> Stream.of(file, new File(Platform.current().executable(file.getPath()))))
        .filter(file -> file.isFile() && file.canExecute())
        .map(file -> file.toPath().toAbsolutePath());
  }

  ImmutableList<Path> paths() {
    return folders.stream()
        .map(folder -> Path.of(folder).toAbsolutePath())
        .collect(toImmutableList());
  }
}
