package org.krkal.cli.internal;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Maps;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.krkal.compiler.model.SourceUnit;
import org.krkal.filesystem.SourceEditor;
import org.krkal.filesystem.SourceFile;
import org.krkal.filesystem.TextEdit;
import org.krkal.lexer.diag.UsageException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code krkalc pin}. */
@Command(description = "Write the version of every name into the #names table of each file.")
final class PinCommand implements Callable<Integer> {
  private final Shell shell;

  @Mixin private ProjectOptions project = new ProjectOptions();

  @Option(names = "--check", description = "Change nothing, and fail if a table is out of date.")
  private boolean check;

  PinCommand(Shell shell) {
    this.shell = shell;
  }

  @Override
  public Integer call() throws IOException, UsageException {
    Optional<ImmutableMap<SourceUnit, ImmutableList<TextEdit>>> edits =
        project.accept(project.compile(shell).nameTableEdits(), shell);
    if (edits.isEmpty()) {
      return ExitStatus.PROGRAM_ERRORS;
    }
    Path home = project.path(shell).toAbsolutePath().normalize().resolveSibling("");
    Map<SourceUnit, ImmutableList<TextEdit>> own =
        Maps.filterKeys(edits.get(), unit -> isOwn(unit, home));
    for (Map.Entry<SourceUnit, ImmutableList<TextEdit>> entry : own.entrySet()) {
      SourceFile file = entry.getKey().file();
      if (check) {
        shell.err().println(file + ": the #names table is out of date");
      } else {
        SourceEditor.rewrite(file, entry.getValue());
        shell.out().println("Pinned " + file);
      }
    }
    return check && !own.isEmpty() ? ExitStatus.PROGRAM_ERRORS : ExitStatus.OK;
  }

  /** Files from outside the project's folder are other people's, so they are left alone. */
  private static boolean isOwn(SourceUnit unit, Path home) {
    return !unit.isLibrary() && unit.file().path().toAbsolutePath().normalize().startsWith(home);
  }
}
