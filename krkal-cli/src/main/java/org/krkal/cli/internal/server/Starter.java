package org.krkal.cli.internal.server;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Starts a server that holds on to nothing of its caller: no stream, folder, variable, terminal or
 * process group.
 *
 * @param archive the class-data-sharing archive for {@code jar}; empty if there is none
 */
public record Starter(Path jar, String mainClass, String archive) {
  /** A project that needs more than this is built by the client. */
  private static final String MEMORY = "-Xmx2g";

  /** The shell ends at once, so the server is nobody's child. Not every system has setsid. */
  private static final String DETACH =
      "trap '' HUP INT QUIT; $(command -v setsid) \"$@\" </dev/null >/dev/null 2>&1 & echo $!";

  /** The new process, unless it has ended already. */
  Optional<ProcessHandle> start(Address address) throws IOException {
    List<String> command = new ArrayList<>(List.of("/bin/sh", "-c", DETACH, "sh"));
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    // With a smaller young generation, collecting was much of the time of a large build.
    command.addAll(List.of(MEMORY, "-Xms512m", "-Xmn384m", "-XX:+ExitOnOutOfMemoryError"));
    command.addAll(List.of("-XX:+UseSerialGC", "-XX:-ShrinkHeapInSteps", "-XX:-UsePerfData"));
    if (!archive.isEmpty()) {
      command.addAll(List.of("-Xshare:auto", "-XX:SharedArchiveFile=" + archive));
    }
    command.addAll(List.of("-cp", jar.toString(), mainClass, address.link().toString()));
    command.add(Address.stampOf(jar));
    ProcessBuilder builder = new ProcessBuilder(command).directory(new File("/"));
    // The locale decides how Java spells the names of files.
    builder.environment().keySet().retainAll(List.of("LC_ALL", "LC_CTYPE", "LANG", "LOCPATH"));
    Process shell = builder.redirectError(ProcessBuilder.Redirect.DISCARD).start();
    shell.getOutputStream().close();
    String process = new String(shell.getInputStream().readAllBytes(), UTF_8).strip();
    return ProcessHandle.of(Long.parseLong(process));
  }
}
