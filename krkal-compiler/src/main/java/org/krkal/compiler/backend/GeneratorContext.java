package org.krkal.compiler.backend;

import org.krkal.compiler.ir.Program;

/**
 * What a back end is given.
 *
 * @param release whether to prefer fast output to output that is fast to build
 */
public record GeneratorContext(Program program, boolean release) {
  /** The project file's name without version and extension, for naming the output. */
  public String projectName() {
    return program.types().project().title();
  }
}
