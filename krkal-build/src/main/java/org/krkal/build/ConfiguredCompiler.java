package org.krkal.build;

import com.google.common.collect.ImmutableList;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.krkal.compiler.Compilation;
import org.krkal.compiler.KrkalCompiler;
import org.krkal.compiler.dialect.Dialect;
import org.krkal.compiler.dialect.DialectFile;
import org.krkal.filesystem.FileProblems;
import org.krkal.filesystem.SourceReader;
import org.krkal.filesystem.internal.FileStamp;
import org.krkal.lexer.diag.Outcome;
import org.krkal.lexer.diag.UsageException;

/**
 * A compiler as a request's configuration and plug-ins make it. It serves build after build, with
 * all that it has cached, until one of those files changes.
 */
final class ConfiguredCompiler {
  private final BuildRequest request;
  private final SourceReader reader;
  private final String compilerIdentity;
  private final String settingsStamp;
  private final Outcome<Dialect> dialect;
  private final BuildCache.Tools tools;

  ConfiguredCompiler(BuildRequest request, BuildCache cache) throws UsageException {
    this.request = request;
    this.compilerIdentity = cache.compilerIdentity();
    this.reader = SourceReader.disk(request.workingFolder());
    this.settingsStamp = stampSettings(request);
    this.dialect = readDialect(request.config(), reader);
    Dialect language = dialect.value();
    BuildCache.Maker fresh = () -> newTools(request, language, cache);
    // What has come from a plug-in lasts only as long as its jar is open.
    this.tools =
        request.plugins().isEmpty()
            ? cache.tools(List.of(request.workingFolder(), request.project(), language()), fresh)
            : fresh.make();
  }

  private static BuildCache.Tools newTools(BuildRequest request, Dialect dialect, BuildCache cache)
      throws UsageException {
    Plugins plugins = cache.takePlugins(request.plugins());
    KrkalCompiler permissive = new KrkalCompiler(dialect).withProviders(plugins.classLoader());
    return new BuildCache.Tools(
        request.allowsExterns() ? permissive : permissive.withoutExterns(),
        plugins,
        new OutputMemory());
  }

  /** The files that a compiler is configured by. */
  static Stream<Path> settingsOf(BuildRequest request) {
    return Stream.concat(
        request.config().map(request.workingFolder()::resolve).stream(),
        request.plugins().stream());
  }

  private static String stampSettings(BuildRequest request) {
    return settingsOf(request).map(file -> FileStamp.of(file).text()).toList().toString();
  }

  private static Outcome<Dialect> readDialect(Optional<Path> config, SourceReader reader)
      throws UsageException {
    if (config.isEmpty()) {
      return new Outcome<>(Dialect.STANDARD, ImmutableList.of());
    }
    Outcome<Optional<Dialect>> read;
    try {
      read = DialectFile.read(reader.read(config.get()));
    } catch (IOException problem) {
      throw unreadable(config.get(), problem);
    }
    if (read.value().isEmpty()) {
      throw new UsageException("the configuration is not valid", read.diagnostics());
    }
    return read.map(Optional::orElseThrow);
  }

  boolean isCurrent() {
    return settingsStamp.equals(stampSettings(request));
  }

  Plugins plugins() {
    return tools.plugins();
  }

  OutputMemory memory() {
    return tools.memory();
  }

  Outcome<Dialect> dialect() {
    return dialect;
  }

  /** All that decides a compilation besides its sources; nothing if the request hides that. */
  Optional<String> fingerprint() {
    String jars = request.plugins().isEmpty() ? "" : settingsStamp;
    return Optional.of(compilerIdentity + language() + jars)
        .filter(unused -> request.source().isEmpty());
  }

  private String language() {
    // Turning records into text takes a cold JVM long, so the usual dialect is left out.
    return request.allowsExterns() + (request.config().isPresent() ? "" + dialect.value() : "");
  }

  Compilation compile() throws UsageException {
    Path project = request.project();
    for (Path folder : request.includeFolders()) {
      if (!Files.isDirectory(reader.locate(folder))) {
        throw new UsageException("-I " + folder + ": no such folder");
      }
    }
    if (Files.isDirectory(reader.locate(project))) {
      throw new UsageException(
          project + " is a folder; name the project file in it, which ends in .kcp");
    }
    try {
      return request.source().isPresent()
          ? request.source().get().compile()
          : tools.compiler().compile(project, request.includeFolders(), reader);
    } catch (IOException problem) {
      throw unreadable(project, problem);
    }
  }

  private static UsageException unreadable(Path file, IOException problem) {
    return new UsageException("cannot read " + file + ": " + FileProblems.reason(problem), problem);
  }
}
