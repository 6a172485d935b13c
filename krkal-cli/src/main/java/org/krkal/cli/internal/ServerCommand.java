package org.krkal.cli.internal;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.krkal.cli.internal.server.Address;
import org.krkal.cli.internal.server.Client;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code krkalc server}. */
@Command(description = "Show or stop the compile server, which starts by itself.")
final class ServerCommand implements Callable<Integer> {
  private final Shell shell;

  @Parameters(paramLabel = "ACTION", description = "status or stop.")
  private Action action = Action.STATUS;

  private enum Action {
    STATUS,
    STOP
  }

  ServerCommand(Shell shell) {
    this.shell = shell;
  }

  @Override
  public Integer call() throws IOException {
    List<String> lines = new ArrayList<>();
    for (Address address : LaunchFacts.serverAddress(shell.environment()).withSiblings()) {
      Client client = new Client(address, Delegation.PATIENCE);
      if (action == Action.STATUS) {
        client.status().ifPresent(lines::add);
      } else if (client.stop()) {
        lines.add("stopped");
      }
    }
    (lines.isEmpty() ? List.of("not running") : lines).forEach(shell.out()::println);
    return ExitStatus.OK;
  }
}
