package org.krkal.compiler.backend;

import com.google.common.collect.ImmutableMap;
import java.util.ServiceLoader;

/**
 * A back end. Implementations are found through {@link java.util.ServiceLoader}, so each needs a
 * public constructor without parameters and an entry in {@code META-INF/services}.
 */
public interface ICodeGenerator {
  /** The name that {@code --backend} selects. */
  String name();

  /**
   * Translates a program that has no errors. The same input must give the same output.
   *
   * @return the text of each output file by its relative path, with {@code /} between folders
   */
  ImmutableMap<String, String> generate(GeneratorContext context);

  /** The back ends that {@code loader} can see, by name. */
  static ImmutableMap<String, ICodeGenerator> installed(ClassLoader loader) {
    ImmutableMap.Builder<String, ICodeGenerator> found = ImmutableMap.builder();
    ServiceLoader.load(ICodeGenerator.class, loader)
        .forEach(generator -> found.put(generator.name(), generator));
    return found.buildKeepingLast();
  }
}
