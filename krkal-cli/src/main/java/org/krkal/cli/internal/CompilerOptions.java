package org.krkal.cli.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.krkal.cli.internal.report.JsonReport;
import org.krkal.cli.internal.report.TextReport;
import org.krkal.compiler.Compilation;
import org.krkal.compiler.KrkalCompiler;
import org.krkal.compiler.dialect.Dialect;
import org.krkal.compiler.dialect.DialectFile;
import org.krkal.compiler.model.TypeInformation;
import org.krkal.filesystem.FileProblems;
import org.krkal.filesystem.SourceFile;
import org.krkal.filesystem.SourceReader;
import org.krkal.lexer.diag.Outcome;
import picocli.CommandLine.Option;

/** The options that say how to compile any project, and how to report on it. */
final class CompilerOptions {
  @Option(
      names = "-I",
      paramLabel = "DIR",
      description = "Also look for included files in and below DIR.")
  private List<Path> includeFolders = new ArrayList<>();

  @Option(
      names = "--config",
      paramLabel = "FILE",
      description = "Add an engine's kinds, attributes and system methods.")
  private @Nullable Path config;

  @Option(
      names = "--diagnostics",
      paramLabel = "FORMAT",
      description = "text (the default) or json.")
  private Format format = Format.TEXT;

  @Option(names = "--deny-warnings", description = "Fail if there is a warning.")
  private boolean denyWarnings;

  @Option(names = "--no-extern", description = "Refuse extern bodies outside the standard library.")
  private boolean noExtern;

  private enum Format {
    TEXT,
    JSON
  }

  /** A compiler for the dialect that the options name. */
  KrkalCompiler compiler(Shell shell) throws IOException {
    KrkalCompiler compiler = new KrkalCompiler(dialect(shell));
    return noExtern ? compiler.withoutExterns() : compiler;
  }

  boolean hasDialect() {
    return config != null;
  }

  boolean refusesExterns() {
    return noExtern;
  }

  Dialect dialect(Shell shell) throws IOException {
    if (config == null) {
      return Dialect.STANDARD;
    }
    return accept(DialectFile.read(read(config)), shell)
        .orElseThrow(() -> new IOException("the configuration is not valid"));
  }

  List<Path> includeFolders() {
    return includeFolders;
  }

  /** What a project declares, unless its declarations have errors. Its bodies are not read. */
  Optional<TypeInformation> acceptTypes(Compilation compilation, Shell shell) throws IOException {
    Outcome<Optional<TypeInformation>> types = compilation.types();
    return accept(types, shell).filter(known -> !types.hasErrors());
  }

  Compilation compile(KrkalCompiler compiler, Path project) throws IOException {
    for (Path folder : includeFolders) {
      if (!Files.isDirectory(folder)) {
        throw new IOException("-I " + folder + ": no such folder");
      }
    }
    if (Files.isDirectory(project)) {
      throw new IOException(
          project + " is a folder; name the project file in it, which ends in .kcp");
    }
    try {
      return compiler.compile(project, includeFolders);
    } catch (IOException problem) {
      throw unreadable(project, problem);
    }
  }

  static SourceFile read(Path file) throws IOException {
    try {
      return SourceReader.disk().read(file);
    } catch (IOException problem) {
      throw unreadable(file, problem);
    }
  }

  private static IOException unreadable(Path file, IOException problem) {
    return new IOException("cannot read " + file + ": " + FileProblems.reason(problem), problem);
  }

  /**
   * Prints the diagnostics of {@code outcome}, and gives its value unless they stop the command.
   */
  <T> Optional<T> accept(Outcome<Optional<T>> outcome, Shell shell) throws IOException {
    if (outcome.diagnostics().isEmpty()) {
      return outcome.value();
    }
    if (format == Format.JSON) {
      JsonReport.print(outcome.diagnostics(), shell.err());
    } else {
      new TextReport(shell.wantsColour()).print(outcome.diagnostics(), shell.err());
      if (denyWarnings && !outcome.hasErrors()) {
        shell.err().println("krkalc: stopping because of --deny-warnings");
      }
    }
    return outcome.value().filter(value -> !denyWarnings);
  }
}
