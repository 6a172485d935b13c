package org.krkal.build;

import com.google.common.collect.ImmutableList;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.krkal.compiler.Compilation;
import org.krkal.compiler.backend.GeneratorContext;
import org.krkal.compiler.backend.Launcher;
import org.krkal.compiler.backend.Linker;
import org.krkal.compiler.backend.Workers;
import org.krkal.compiler.ir.Program;
import org.krkal.filesystem.OutputFolder;
import org.krkal.inspect.TypesFile;
import org.krkal.lexer.diag.Code;
import org.krkal.lexer.diag.Diagnostic;
import org.krkal.lexer.diag.Outcome;
import org.krkal.lexer.diag.UsageException;

/** One pass from the sources to the product. */
final class Pipeline {
  private final BuildRequest request;
  private final ConfiguredCompiler compiler;
  private final Compilation compilation;
  private final Consumer<Path> inputs;
  private final BuildListener listener;
  private final List<Diagnostic> reports = new ArrayList<>();
  private long phaseStart;

  /** {@code start} is the {@link System#nanoTime} at which the build began. */
  Pipeline(
      BuildRequest request,
      ConfiguredCompiler compiler,
      Compilation compilation,
      Consumer<Path> inputs,
      BuildListener listener,
      long start) {
    this.request = request;
    this.compiler = compiler;
    this.compilation = compilation;
    this.inputs = inputs;
    this.listener = listener;
    this.phaseStart = start;
  }

  BuildResult check() {
    boolean succeeded = findFiles() && passes(compilation.diagnostics());
    finish("check");
    return result(succeeded, Optional.empty(), Optional.empty());
  }

  BuildResult build(Backend backend) throws IOException, UsageException {
    Optional<Path> product = findFiles() ? produce(backend) : Optional.empty();
    return result(product.isPresent(), product, backend.launcher());
  }

  private boolean findFiles() {
    compilation.files();
    finish("find files");
    return passes(compiler.dialect().diagnostics());
  }

  private BuildResult result(
      boolean succeeded, Optional<Path> product, Optional<Launcher> launcher) {
    return new BuildResult(
        succeeded, ImmutableList.copyOf(reports), compilation, product, launcher);
  }

  private Optional<Path> produce(Backend backend) throws IOException, UsageException {
    Optional<InputStamp> stamp = stamp(backend);
    if (stamp.isPresent() && OutputFolder.isOutput(request.folder())) {
      try (OutputFolder target = compiler.memory().open(request.folder())) {
        Optional<Outcome<Map<String, String>>> previous = stamp.get().filesIn(target);
        finish("look for changes");
        if (previous.isPresent()) {
          return passes(wanted(previous.get().diagnostics()))
              ? link(backend, previous.get().value())
              : Optional.empty();
        }
      }
    }
    compilation.types();
    finish("declarations");
    Outcome<Optional<Program>> program = compilation.program();
    finish("bodies");
    // The stamp keeps them all, since a run can follow a build without compiling again.
    List<Diagnostic> found =
        ImmutableList.<Diagnostic>builder()
            .addAll(program.diagnostics())
            .addAll(compilation.warningsForRun())
            .build();
    if (!passes(wanted(found))) {
      return Optional.empty();
    }
    Map<String, String> files = generate(backend, program.value().orElseThrow());
    finish("generate");
    try (OutputFolder target = compiler.memory().open(request.folder())) {
      target.update(stamp.map(it -> it.addTo(files, found)).orElse(files));
      finish("write");
      return link(backend, files);
    }
  }

  private List<Diagnostic> wanted(List<Diagnostic> found) {

    return found.stream()
        .filter(report -> request.expectsMain() || report.code() != Code.NO_MAIN)
        .toList();
  }

  private Optional<InputStamp> stamp(Backend backend) throws IOException, UsageException {
    Optional<String> language = compiler.fingerprint();
    Optional<String> output = backend.fingerprint();
    if (language.isEmpty() || output.isEmpty() || compilation.files().hasErrors()) {
      return Optional.empty();
    }
    String settings = List.of(language.get(), output.get(), request.isRelease()).toString();
    return Optional.of(new InputStamp(compilation.files(), settings, compiler.memory()));
  }

  private Map<String, String> generate(Backend backend, Program program)
      throws IOException, UsageException {
    // A generator starts with whole-program decisions, which leave a core free for this.
    Supplier<String> types =
        Workers.begin(
            () -> compiler.memory().typesFile().text(program.types(), compilation.inclusions()));
    Map<String, String> files =
        new TreeMap<>(backend.generate(new GeneratorContext(program, request.isRelease())));
    files.put(TypesFile.nameFor(program.types()), types.get());
    return files;
  }

  private Optional<Path> link(Backend backend, Map<String, String> files)
      throws IOException, UsageException {
    if (request.goal() == Goal.GENERATE || !backend.links()) {
      return Optional.of(request.folder());
    }
    Outcome<Optional<Path>> linked =
        backend.link(
            new Linker.Context(
                request.title(),
                request.isRelease(),
                request.goal() == Goal.RUNNABLE,
                request.folder(),
                files,
                request.workingFolder(),
                request.environment(),
                () -> compilation.program().value().orElseThrow(),
                inputs,
                listener::progressed));
    finish("compile and link");
    return passes(linked.diagnostics()) ? linked.value() : Optional.empty();
  }

  /** Reports what a phase has found, and tells whether the build goes on. */
  private boolean passes(List<Diagnostic> found) {
    if (found.isEmpty()) {
      return true;
    }
    reports.addAll(found);
    listener.reported(found);
    return request.allowsWarnings() && found.stream().noneMatch(Diagnostic::isError);
  }

  private void finish(String phase) {
    long now = System.nanoTime();
    listener.finished(phase, Duration.ofNanos(now - phaseStart));
    phaseStart = now;
  }
}
