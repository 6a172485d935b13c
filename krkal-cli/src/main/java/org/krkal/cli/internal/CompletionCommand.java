package org.krkal.cli.internal;

import java.util.List;
import java.util.concurrent.Callable;
import org.krkal.lexer.diag.UsageException;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** {@code krkalc completion}. */
@Command(description = "Print a script that completes commands and options in bash and zsh.")
final class CompletionCommand implements Callable<Integer> {
  private final Shell shell;

  CompletionCommand(Shell shell) {
    this.shell = shell;
  }

  @Override
  public Integer call() throws UsageException {
    CommandLine line = Krkalc.describe(shell, name -> true, List.of());
    shell.print(AutoComplete.bash(line.getCommandName(), line));
    return ExitStatus.OK;
  }
}
