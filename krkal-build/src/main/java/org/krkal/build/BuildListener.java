package org.krkal.build;

import java.time.Duration;
import java.util.List;
import org.krkal.lexer.diag.Diagnostic;

/** Follows a build as it goes. Every method is optional. */
public interface BuildListener {
  /** A listener that does nothing. */
  BuildListener NONE = new BuildListener() {};

  /** A phase has found these errors or warnings. The result repeats them. */
  default void reported(List<Diagnostic> reports) {}

  /** A phase is over. Its name is for people, and may change. */
  default void finished(String phase, Duration time) {}

  /** {@code done} of the linker's {@code total} steps are finished. Called from any thread. */
  default void progressed(int done, int total) {}
}
