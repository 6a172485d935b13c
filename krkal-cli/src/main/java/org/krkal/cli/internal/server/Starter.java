package org.krkal.cli.internal.server;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.krkal.cli.internal.platform.Detached;
import org.krkal.cli.internal.platform.OperatingSystem;

/**
 * Starts a server that holds on to nothing of its caller: no stream, folder, variable, terminal or
 * process group.
 *
 * @param archive the class-data-sharing archive for {@code jar}; empty if there is none
 */
public record Starter(OperatingSystem system, Path jar, String mainClass, String archive) {
  /** A project that needs more than this is built by the client. */
  private static final String MEMORY = "-Xmx2g";

  /** The locale decides how Java spells the names of files, and Windows needs the others. */
  private static final List<String> KEPT_VARIABLES =
      List.of("LC_ALL", "LC_CTYPE", "LANG", "LOCPATH", "SYSTEMROOT", "TEMP", "TMP");

  /** The new process, unless it has ended already. */
  Optional<ProcessHandle> start(Address address) throws IOException {
    // Windows lets nobody replace an open jar, so a server would stand in the way of an upgrade.
    Path classes = system == OperatingSystem.WINDOWS ? address.copyOf(jar) : jar;
    List<String> command = new ArrayList<>(List.of(Detached.java()));
    // With a smaller young generation, collecting was much of the time of a large build.
    command.addAll(List.of(MEMORY, "-Xms512m", "-Xmn384m", "-XX:+ExitOnOutOfMemoryError"));
    command.addAll(List.of("-XX:+UseSerialGC", "-XX:-ShrinkHeapInSteps", "-XX:-UsePerfData"));
    if (!archive.isEmpty()) {
      command.addAll(List.of("-Xshare:auto", "-XX:SharedArchiveFile=" + archive));
    }
    command.addAll(List.of("-cp", classes.toString(), mainClass, address.link().toString()));
    command.addAll(List.of(Address.stampOf(jar), jar.toString()));
    ProcessBuilder builder =
        new ProcessBuilder(Detached.command(system, classes, command)).directory(new File("/"));
    builder
        .environment()
        .keySet()
        .removeIf(name -> !KEPT_VARIABLES.contains(name.toUpperCase(Locale.ROOT)));
    Process shell = builder.redirectError(ProcessBuilder.Redirect.DISCARD).start();
    shell.getOutputStream().close();
    String process = new String(shell.getInputStream().readAllBytes(), UTF_8).strip();
    return ProcessHandle.of(Long.parseLong(process));
  }
}
