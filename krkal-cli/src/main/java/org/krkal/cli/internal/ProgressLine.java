package org.krkal.cli.internal;

import com.google.common.base.Strings;
import org.krkal.cpp.NativeBuild;

/** Shows how far a build is, on one line of a terminal that is erased at the end. */
final class ProgressLine implements NativeBuild.Progress, AutoCloseable {
  private static final String ERASE_LINE = "\r\033[K";
  private static final int BAR_WIDTH = 24;

  private final Shell shell;
  private boolean isShown;

  ProgressLine(Shell shell) {
    this.shell = shell;
  }

  @Override
  public synchronized void update(int done, int total) {
    if (shell.isInteractive()) {
      String bar = Strings.padEnd("#".repeat(BAR_WIDTH * done / total), BAR_WIDTH, '.');
      shell.err().append(ERASE_LINE + "Building C++ [" + bar + "] " + done + "/" + total).flush();
      isShown = true;
    }
  }

  @Override
  public synchronized void close() {
    if (isShown) {
      shell.err().append(ERASE_LINE).flush();
    }
  }
}
