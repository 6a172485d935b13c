package org.krkal.tests;

import static com.google.common.truth.Truth.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.krkal.cli.internal.ServerMain;
import org.krkal.cli.internal.platform.OperatingSystem;
import org.krkal.cli.internal.server.Address;
import org.krkal.cli.internal.server.Client;
import org.krkal.cli.internal.server.Job;
import org.krkal.cli.internal.server.Starter;

/** The compile server, started as it is on Windows: with no shell, link or mode. */
@NeedsLinux
class WindowsServerTest {
  private static final Path JAR = Commands.ROOT.resolve("krkal-cli/target/krkalc.jar");

  @TempDir Path folder;

  @Test
  void itAnswersFromACopyOfTheJarAndIsNobodysChild() throws IOException {
    Address address =
        Address.of(OperatingSystem.WINDOWS, Map.of("LOCALAPPDATA", folder.toString()), JAR, "");
    Client client = new Client(address, Duration.ofMinutes(5));
    Starter starter = new Starter(OperatingSystem.WINDOWS, JAR, ServerMain.class.getName(), "");
    Job job = new Job(List.of("--version"), folder, Map.of(), false);
    try {
      assertThat(client.ask(job, starter, notice -> {}).orElseThrow().out()).startsWith("krkalc ");
      long id = Long.parseLong(Files.readString(address.link()));
      ProcessHandle server = ProcessHandle.of(id).orElseThrow();
      assertThat(ProcessHandle.current().descendants().toList()).doesNotContain(server);
      assertThat(server.info().arguments().orElseThrow())
          .asList()
          .contains(address.link() + ".jar");
    } finally {
      client.stop();
    }
  }
}
