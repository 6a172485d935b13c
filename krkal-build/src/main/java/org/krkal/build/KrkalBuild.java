package org.krkal.build;

import com.google.common.collect.Streams;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.locks.Lock;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.krkal.compiler.Compilation;
import org.krkal.compiler.dialect.Dialect;
import org.krkal.compiler.project.Watcher;
import org.krkal.filesystem.internal.WatchedFiles;
import org.krkal.lexer.diag.Outcome;
import org.krkal.lexer.diag.UsageException;

/**
 * Builds a project, once or again and again. It keeps what it has parsed between builds, and serves
 * one thread at a time.
 *
 * <pre>{@code
 * KrkalBuild build = new KrkalBuild(BuildRequest.of(Path.of("Game.kcp")).release(true).build());
 * BuildResult result = build.run(BuildListener.NONE);
 * }</pre>
 */
public final class KrkalBuild {
  private final BuildRequest request;
  private final BuildCache cache;
  private @Nullable ConfiguredCompiler compiler;
  private WatchedFiles otherInputs = new WatchedFiles();
  private Optional<Compilation> lastSources = Optional.empty();

  /** A build that has read nothing yet. */
  public KrkalBuild(BuildRequest request) {
    this(request, new BuildCache());
  }

  /** A build that starts from what earlier ones have left in {@code cache}. */
  public KrkalBuild(BuildRequest request, BuildCache cache) {
    this.request = request;
    this.cache = cache;
  }

  /**
   * Builds from the inputs as they are now. Mistakes in the program are in the result.
   *
   * @throws UsageException if the request, or a file of settings that it names, makes no sense
   * @throws IOException if a file cannot be written, or a tool is missing or fails
   */
  public BuildResult run(BuildListener listener) throws IOException, UsageException {
    long start = System.nanoTime();
    otherInputs = new WatchedFiles();
    lastSources = Optional.empty();
    ConfiguredCompiler.settingsOf(request).forEach(otherInputs::add);
    Optional<Backend> backend =
        request.goal() == Goal.CHECK
            ? Optional.empty()
            : Optional.of(Backend.of(request, compiler().plugins(), otherInputs::add));
    Compilation compilation = compileAndWatch();
    Pipeline pipeline =
        new Pipeline(request, compiler(), compilation, otherInputs::add, listener, start);
    if (backend.isEmpty()) {
      return pipeline.check();
    }
    Lock folder = cache.lockOf(request.folder());
    try {
      folder.lockInterruptibly();
    } catch (InterruptedException stopped) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("the build was interrupted");
    }
    try {
      BuildResult result = pipeline.build(backend.get());
      if (result.succeeded() && request.dependencyFile().isPresent()) {
        MakeRule.write(
            request.workingFolder(), request.dependencyFile().get(), inputsOf(compilation));
      }
      return result;
    } finally {
      folder.unlock();
    }
  }

  /** A new krkalc may write other output, so its own jars count too. */
  private Stream<Path> inputsOf(Compilation compilation) {
    Stream<Path> sources = compilation.files().value().stream().map(unit -> unit.file().path());
    return Streams.concat(sources, otherInputs.paths(), BuildCache.compilerJars());
  }

  private Compilation compileAndWatch() throws IOException, UsageException {
    try {
      Compilation compilation = compile();
      lastSources = Optional.of(compilation);
      return compilation;
    } catch (UsageException missing) {
      Path here = request.workingFolder();
      otherInputs.add(here.resolve(request.project()));
      request.includeFolders().forEach(folder -> otherInputs.add(here.resolve(folder)));
      throw missing;
    }
  }

  /**
   * Waits until any input of the last {@link #run} has changed, whether or not that run succeeded:
   * a source, the configuration, a plug-in, or a file that the back end used.
   */
  public void awaitChange() throws InterruptedException {
    awaitChange(() -> false);
  }

  /** The same, but it also stops waiting once {@code isOver} holds. */
  public void awaitChange(BooleanSupplier isOver) throws InterruptedException {
    Watcher.awaitUntil(
        () -> isOver.getAsBoolean() || otherInputs.haveChanged() || sourcesHaveChanged());
  }

  /** Starts a compilation as a build would, for a tool that only asks about the project. */
  public Compilation compile() throws IOException, UsageException {
    return compiler().compile();
  }

  /** The dialect that the request's configuration describes, and the warnings about that file. */
  public Outcome<Dialect> dialect() throws IOException, UsageException {
    return compiler().dialect();
  }

  private ConfiguredCompiler compiler() throws IOException, UsageException {
    if (compiler != null && !compiler.isCurrent()) {
      compiler.plugins().close();
      compiler = null;
    }
    if (compiler == null) {
      compiler = new ConfiguredCompiler(request, cache);
    }
    return compiler;
  }

  /** Repeats the include search, which also notices a file that takes another's place. */
  private boolean sourcesHaveChanged() {
    try {
      return lastSources.isPresent() && !compile().files().equals(lastSources.get().files());
    } catch (IOException | UsageException beingSaved) {
      return false;
    }
  }
}
