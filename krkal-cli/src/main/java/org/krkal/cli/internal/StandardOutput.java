package org.krkal.cli.internal;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.krkal.cli.internal.platform.Terminal;
import org.krkal.filesystem.FileProblems;

/** The process's standard output. Unlike {@code System.out}, it remembers why a write failed. */
final class StandardOutput extends PrintWriter {
  private final Descriptor descriptor;

  StandardOutput() {
    this(new Descriptor());
  }

  private StandardOutput(Descriptor descriptor) {
    super(descriptor, true, Terminal.current().output());
    this.descriptor = descriptor;
  }

  /** The language server and plug-ins write to {@code System.out} itself. */
  @Override
  public boolean checkError() {
    return super.checkError() || System.out.checkError();
  }

  /** Flushes {@code out}, and says so if any of what was printed there is lost. */
  static Optional<String> lossOf(PrintWriter out) {
    if (!out.checkError()) {
      return Optional.empty();
    }
    Optional<IOException> cause =
        out instanceof StandardOutput standard
            ? Optional.ofNullable(standard.descriptor.failure)
            : Optional.empty();
    return Optional.of(
        "cannot write to standard output"
            + cause.map(problem -> ": " + FileProblems.reason(problem)).orElse(""));
  }

  private static final class Descriptor extends OutputStream {
    private final OutputStream stream = new FileOutputStream(FileDescriptor.out);
    private volatile @Nullable IOException failure;

    @Override
    public void write(int value) throws IOException {
      write(new byte[] {(byte) value}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
      try {
        stream.write(bytes, offset, length);
      } catch (IOException problem) {
        failure = problem;
        throw problem;
      }
    }
  }
}
