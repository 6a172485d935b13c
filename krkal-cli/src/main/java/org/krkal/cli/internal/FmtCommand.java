package org.krkal.cli.internal;

import com.google.common.collect.ImmutableList;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.krkal.cli.internal.report.TextReport;
import org.krkal.compiler.backend.Workers;
import org.krkal.filesystem.FileProblems;
import org.krkal.filesystem.SourceEditor;
import org.krkal.filesystem.SourceFile;
import org.krkal.filesystem.SourceReader;
import org.krkal.filesystem.TextEdit;
import org.krkal.lexer.diag.Outcome;
import org.krkal.lexer.diag.UsageException;
import org.krkal.lexer.format.SourceFormatter;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code krkalc fmt}. */
@Command(description = "Lay out source files in the one style. Only white space changes.")
final class FmtCommand implements Callable<Integer> {
  private final Shell shell;

  @Parameters(
      paramLabel = "FILE",
      description =
          "A source file, or a folder for all that are in and below it. The default is this"
              + " folder, if it has a project.")
  private List<Path> paths = new ArrayList<>();

  @Option(names = "--check", description = "Change nothing, and fail if a file would change.")
  private boolean check;

  FmtCommand(Shell shell) {
    this.shell = shell;
  }

  @Override
  public Integer call() throws UsageException {
    if (paths.isEmpty() && ProjectFiles.in(Path.of("")).isEmpty()) {
      throw new UsageException("there is no project in this folder; name the files to format");
    }
    int status = ExitStatus.OK;
    for (Path path : paths.isEmpty() ? List.of(Path.of("")) : paths) {
      status = Math.max(status, Files.isDirectory(path) ? formatFolder(path) : formatFile(path));
    }
    return status;
  }

  private int formatFolder(Path folder) {
    List<Path> entries;
    try (Stream<Path> listed = Files.list(folder)) {
      entries = listed.sorted().toList();
    } catch (IOException problem) {
      return refuse("read", folder, problem);
    }
    int status = ExitStatus.OK;
    for (Path entry : entries) {
      String name = String.valueOf(entry.getFileName());
      if (name.startsWith(".") || Files.isSymbolicLink(entry)) {
        continue;
      }
      if (Files.isDirectory(entry)) {
        status = Math.max(status, formatFolder(entry));
      } else if (ProjectFiles.isSourceName(name)) {
        status = Math.max(status, formatFile(entry));
      }
    }
    return status;
  }

  private int formatFile(Path path) {
    SourceFile file;
    try {
      file = SourceReader.disk().read(path);
    } catch (IOException problem) {
      return refuse("read", path, problem);
    }
    Outcome<ImmutableList<TextEdit>> edits = Workers.call(() -> SourceFormatter.edits(file));
    if (edits.hasErrors()) {
      new TextReport(shell.wantsColour()).print(edits.diagnostics(), shell.err());
      return ExitStatus.PROGRAM_ERRORS;
    }
    if (edits.value().isEmpty()) {
      return ExitStatus.OK;
    }
    if (check) {
      shell
          .out()
          .println(path + ":" + file.lineOf(edits.value().get(0).start()) + ": not formatted");
      return ExitStatus.PROGRAM_ERRORS;
    }
    try {
      SourceEditor.rewrite(file, edits.value());
    } catch (IOException problem) {
      return refuse("write", path, problem);
    }
    shell.out().println("Formatted " + path);
    return ExitStatus.OK;
  }

  private int refuse(String action, Path path, IOException problem) {
    shell.say("cannot " + action + " " + path + ": " + FileProblems.reason(problem));
    return ExitStatus.USAGE_OR_ENVIRONMENT;
  }
}
