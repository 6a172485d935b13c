package org.krkal.cli.internal;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.krkal.cli.internal.platform.Crashes;
import org.krkal.cli.internal.platform.OperatingSystem;

/** A game that runs on this process's streams. */
final class GameProcess {
  private final Process process;

  /**
   * Java gives the same number for a signal as for an exit with that status, so a game that chooses
   * such a status creates this file.
   */
  private final Path exitNote;

  private GameProcess(Process process, Path exitNote) {
    this.process = process;
    this.exitNote = exitNote;
  }

  static GameProcess start(List<String> command, Path buildFolder) throws IOException {
    Path exitNote = buildFolder.toAbsolutePath().resolve(".krkalc-exit-" + System.nanoTime());
    ProcessBuilder builder = new ProcessBuilder(command).inheritIO();
    builder.environment().put("KRKAL_EXIT_NOTE", exitNote.toString());
    return new GameProcess(builder.start(), exitNote);
  }

  /** Ends the game, once it has had the time to write out what it printed. */
  void stop() throws IOException {
    process.destroy();
    ChildProcesses.awaitEnd(List.of(process.toHandle()));
    process.destroyForcibly().onExit().join();
    Files.deleteIfExists(exitNote);
  }

  /** Waits for the game and gives its status, or explains its crash. */
  int awaitStatus(PrintWriter err) throws IOException, InterruptedException {
    int status = process.waitFor();
    boolean isChosen = Files.deleteIfExists(exitNote);
    Optional<String> crash = Crashes.causeOf(OperatingSystem.current(), status);
    if (isChosen || crash.isEmpty()) {
      return status;
    }
    err.println(
        "krkalc: the game crashed with " + crash.get() + "; look at its extern bodies first");
    return ExitStatus.RUNTIME_ERRORS;
  }
}
