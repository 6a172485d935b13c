package org.krkal.viewer.playlist;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.krkal.build.BuildRequest;
import org.krkal.lexer.diag.UsageException;

/**
 * Says what a viewer plays after its program has ended. One thread asks, and it may take its time:
 * the page keeps the last picture, and shows that something is being built.
 */
@FunctionalInterface
public interface Playlist {
  /** For a program that nothing follows. */
  Playlist NONE = Optional::empty;

  /**
   * A program to build and start.
   *
   * @param request its folder must not be that of an ordinary build
   */
  record Entry(BuildRequest request, List<String> arguments) {}

  /** What follows the program that has just ended; nothing leaves it as it is. */
  Optional<Entry> afterEnd() throws IOException, UsageException;

  /** What to play since {@link #afterEnd} has failed, or its entry could not be built. */
  default Optional<Entry> afterFailure(String reason) throws IOException, UsageException {
    return Optional.empty();
  }
}
