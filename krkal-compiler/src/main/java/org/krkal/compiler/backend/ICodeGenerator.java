package org.krkal.compiler.backend;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import java.io.IOException;
import java.util.Optional;
import java.util.ServiceLoader;
import org.krkal.lexer.diag.UsageException;

/**
 * A back end. Implementations are found through {@link java.util.ServiceLoader}, so each needs a
 * public constructor without parameters and an entry in {@code META-INF/services}.
 *
 * <p>A build calls {@link #configure}, and on its result {@link #generate} and then the {@link
 * #linker}. Only {@link #name} and {@link #generate} are required. One instance may serve several
 * builds, also at once.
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

  /** Whether a build that names no back end uses this one. */
  default boolean isDefault() {
    return false;
  }

  /** The options that this back end takes. */
  default ImmutableList<BackendOption> options() {
    return ImmutableList.of();
  }

  /** This back end as {@code settings} ask for it. Each build calls this anew. */
  default ICodeGenerator configure(BackendSettings settings) throws IOException, UsageException {
    return this;
  }

  /**
   * All that decides the output of {@link #generate} besides its context and this class's jar. With
   * one, a build in which nothing has changed keeps its files without generating them again.
   */
  default Optional<String> fingerprint() {
    return Optional.empty();
  }

  /** The step after {@link #generate}, which {@code --emit-only} leaves out. */
  default Optional<Linker> linker() {
    return Optional.empty();
  }

  /** How to run the result. {@code krkalc run} refuses a back end that has none. */
  default Optional<Launcher> launcher() {
    return Optional.empty();
  }

  /** The back ends that {@code loader} can see, by name. */
  static ImmutableMap<String, ICodeGenerator> installed(ClassLoader loader) {
    ImmutableMap.Builder<String, ICodeGenerator> found = ImmutableMap.builder();
    ServiceLoader.load(ICodeGenerator.class, loader)
        .forEach(generator -> found.put(generator.name(), generator));
    return found.buildKeepingLast();
  }
}
