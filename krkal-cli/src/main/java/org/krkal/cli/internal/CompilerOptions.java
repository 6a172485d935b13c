package org.krkal.cli.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.krkal.build.BuildRequest;
import org.krkal.build.KrkalBuild;
import org.krkal.build.Plugins;
import org.krkal.cli.internal.report.JsonReport;
import org.krkal.cli.internal.report.TextReport;
import org.krkal.compiler.Compilation;
import org.krkal.compiler.dialect.Dialect;
import org.krkal.compiler.model.TypeInformation;
import org.krkal.lexer.diag.Diagnostic;
import org.krkal.lexer.diag.Outcome;
import org.krkal.lexer.diag.UsageException;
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

  @Option(
      names = "--plugin",
      paramLabel = "JAR",
      description =
          "Also look for back ends and components in JAR. Its code runs with your rights.")
  private List<Path> plugins = new ArrayList<>();

  private enum Format {
    TEXT,
    JSON
  }

  /** Starts a request for {@code project} that holds these options. */
  BuildRequest.Builder request(Path project, Shell shell) {
    BuildRequest.Builder request =
        BuildRequest.of(project)
            .includeFolders(includeFolders)
            .plugins(plugins)
            .allowExterns(!noExtern)
            .allowWarnings(!denyWarnings)
            .environment(shell.environment());
    shell.caller().map(Shell.Caller::folder).ifPresent(request::workingFolder);
    return config != null ? request.config(config) : request;
  }

  /** For a command that asks about a project, but builds nothing. */
  Compilation compile(Path project, Shell shell) throws IOException, UsageException {
    return open(project, shell).compile();
  }

  Dialect dialect(Shell shell) throws IOException, UsageException {
    return open(Path.of(""), shell).dialect().value();
  }

  /** A build whose configuration has been read, and reported on. */
  private KrkalBuild open(Path project, Shell shell) throws IOException, UsageException {
    KrkalBuild build = shell.newBuild(request(project, shell).build());
    try {
      if (accept(build.dialect().map(Optional::of), shell).isEmpty()) {
        throw new UsageException("the configuration has warnings");
      }
      return build;
    } catch (UsageException refused) {
      print(refused.reports(), shell);
      throw refused;
    }
  }

  boolean deniesWarnings() {
    return denyWarnings;
  }

  Plugins loadPlugins() throws UsageException {
    return Plugins.load(plugins);
  }

  List<Path> includeFolders() {
    return includeFolders;
  }

  /** What a project declares, unless its declarations have errors. Its bodies are not read. */
  Optional<TypeInformation> acceptTypes(Compilation compilation, Shell shell) {
    Outcome<Optional<TypeInformation>> types = compilation.types();
    return accept(types, shell).filter(known -> !types.hasErrors());
  }

  /**
   * Prints the diagnostics of {@code outcome}, and gives its value unless they stop the command.
   */
  <T> Optional<T> accept(Outcome<Optional<T>> outcome, Shell shell) {
    print(outcome.diagnostics(), shell);
    return outcome.value().filter(value -> !denyWarnings || outcome.diagnostics().isEmpty());
  }

  void print(List<Diagnostic> reports, Shell shell) {
    if (reports.isEmpty()) {
      return;
    }
    if (format == Format.JSON) {
      JsonReport.print(reports, shell.err());
    } else {
      new TextReport(shell.wantsColour()).print(reports, shell.err());
      if (denyWarnings && reports.stream().noneMatch(Diagnostic::isError)) {
        shell.say("stopping because of --deny-warnings");
      }
    }
    shell.caller().ifPresent(Shell.Caller::showReports);
  }
}
