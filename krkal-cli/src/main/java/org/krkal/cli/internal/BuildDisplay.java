package org.krkal.cli.internal;

import com.google.common.base.Strings;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.krkal.build.BuildListener;
import org.krkal.lexer.diag.Diagnostic;

/** Shows one build: its reports, and on a terminal a line of progress that is erased at the end. */
final class BuildDisplay implements BuildListener, AutoCloseable {
  private static final String ERASE_LINE = "\r\033[K";
  private static final int BAR_WIDTH = 24;

  private final ProjectOptions project;
  private final Shell shell;
  private final Map<String, Duration> times = new LinkedHashMap<>();
  private boolean showsProgress;

  BuildDisplay(ProjectOptions project, Shell shell) {
    this.project = project;
    this.shell = shell;
  }

  @Override
  public void reported(List<Diagnostic> reports) {
    close();
    project.print(reports, shell);
  }

  @Override
  public void finished(String phase, Duration time) {
    times.merge(phase, time, Duration::plus);
  }

  @Override
  public synchronized void progressed(int done, int total) {
    if (shell.isInteractive() && done >= 0 && done <= total && total > 0) {
      String bar = Strings.padEnd("#".repeat(BAR_WIDTH * done / total), BAR_WIDTH, '.');
      shell.showProgress(ERASE_LINE + "Building [" + bar + "] " + done + "/" + total);
      showsProgress = true;
    }
  }

  void printTimings() {
    close();
    times.forEach(this::printTiming);
    printTiming("total", times.values().stream().reduce(Duration.ZERO, Duration::plus));
  }

  private void printTiming(String phase, Duration time) {
    shell.err().println(String.format(Locale.ROOT, "%-22s %8d ms", phase, time.toMillis()));
  }

  @Override
  public synchronized void close() {
    if (showsProgress) {
      shell.showProgress(ERASE_LINE);
      showsProgress = false;
    }
  }
}
