package org.krkal.cpp.internal.toolchain;

import java.io.IOException;
import java.util.Optional;

/** One call of the C++ compiler, with the keeping of its result. */
@FunctionalInterface
interface Step {
  /** Takes the step, and gives what the compiler printed if it refused. */
  Optional<String> take(Tools tools) throws IOException;
}
