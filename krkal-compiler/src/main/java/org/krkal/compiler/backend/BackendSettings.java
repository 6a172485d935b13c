package org.krkal.compiler.backend;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableListMultimap;
import java.nio.file.Path;
import java.util.function.Consumer;

/**
 * What one build asks of its back end.
 *
 * @param options the values of each option that was given, by its name
 * @param workingFolder what a relative path among them starts from
 * @param inputs takes each file that the back end reads, so that a change to it builds again
 */
public record BackendSettings(
    ImmutableListMultimap<String, String> options, Path workingFolder, Consumer<Path> inputs) {
  /** The values of an option, in the order given. */
  public ImmutableList<String> values(BackendOption option) {
    return options.get(option.name());
  }

  /** Whether an option was given. */
  public boolean has(BackendOption option) {
    return options.containsKey(option.name());
  }
}
