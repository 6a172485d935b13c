package org.krkal.cpp.internal.toolchain;

import static com.google.common.collect.ImmutableList.toImmutableList;

import com.google.common.base.Splitter;
import com.google.common.collect.ImmutableList;
import java.io.File;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;

/** The folders of a variable such as {@code PATH}. */
record SearchPath(Environment environment, ImmutableList<String> folders) {
  static SearchPath of(String variable, Environment environment) {
    return parse(environment.get(variable), environment);
  }

  static SearchPath parse(String text, Environment environment) {
    return new SearchPath(
        environment,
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
            ? Stream.of(environment.file(name))
            : folders.stream().map(folder -> new File(environment.file(folder), name));
    return candidates
        .flatMap(file -> Stream.of(file, new File(Platform.current().executable(file.getPath()))))
        .filter(file -> file.isFile() && file.canExecute())
        .map(File::toPath);
  }

  ImmutableList<Path> paths() {
    return folders.stream().map(environment::resolve).collect(toImmutableList());
  }
}
