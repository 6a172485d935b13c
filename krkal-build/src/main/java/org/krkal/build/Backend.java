package org.krkal.build;

import com.google.common.collect.ImmutableMap;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.krkal.compiler.backend.BackendSettings;
import org.krkal.compiler.backend.GeneratorContext;
import org.krkal.compiler.backend.ICodeGenerator;
import org.krkal.compiler.backend.Launcher;
import org.krkal.compiler.backend.Linker;
import org.krkal.compiler.backend.Workers;
import org.krkal.lexer.diag.Outcome;
import org.krkal.lexer.diag.UsageException;

/** The back end of one build. A fault in a plug-in's code is not reported as one of krkalc. */
final class Backend {
  private final ICodeGenerator generator;

  @FunctionalInterface
  private interface Call<T> {
    T get() throws IOException, UsageException;
  }

  private Backend(ICodeGenerator generator) {
    this.generator = generator;
  }

  /** The back end that {@code request} chooses, with its options applied. */
  static Backend of(BuildRequest request, Plugins plugins, Consumer<Path> inputs)
      throws IOException, UsageException {
    ImmutableMap<String, ICodeGenerator> installed = plugins.backends();
    ICodeGenerator chosen =
        request.backend().isPresent() ? request.backend().get() : choose(request, installed);
    Backend plain = new Backend(chosen);
    for (String option : request.options().keySet()) {
      requireKnown(option, chosen, installed.values());
    }
    BackendSettings settings =
        new BackendSettings(request.options(), request.workingFolder(), inputs);
    Backend backend = new Backend(plain.guard(() -> chosen.configure(settings)));
    if (request.goal() == Goal.RUNNABLE && backend.guard(backend::launcher).isEmpty()) {
      throw new UsageException(
          "the back end `" + chosen.name() + "` makes nothing that can be run");
    }
    return backend;
  }

  private static ICodeGenerator choose(BuildRequest request, Map<String, ICodeGenerator> installed)
      throws UsageException {
    Optional<String> name = request.backendName();
    Optional<ICodeGenerator> found =
        name.isPresent()
            ? name.map(installed::get)
            : installed.values().stream().filter(ICodeGenerator::isDefault).findFirst();
    if (found.isEmpty()) {
      throw new UsageException(
          name.map(wanted -> "there is no back end `" + wanted + "`")
                  .orElse("no default back end is installed")
              + (installed.isEmpty() ? "" : "; the back ends are ")
              + String.join(", ", installed.keySet()));
    }
    return found.get();
  }

  /** Another back end's option is let pass, so that a script need change only {@code --backend}. */
  private static void requireKnown(
      String option, ICodeGenerator chosen, Collection<ICodeGenerator> installed)
      throws UsageException {
    if (Stream.concat(Stream.of(chosen), installed.stream())
        .flatMap(backend -> backend.options().stream())
        .noneMatch(known -> known.name().equals(option))) {
      throw new UsageException("no back end has the option `" + option + "`");
    }
  }

  /** What tells this back end's output from any other's; nothing if it cannot say. */
  Optional<String> fingerprint() throws IOException, UsageException {
    return guard(generator::fingerprint).map(own -> generator.getClass().getName() + " " + own);
  }

  Map<String, String> generate(GeneratorContext context) throws IOException, UsageException {
    return guard(() -> Workers.call(() -> generator.generate(context)));
  }

  boolean links() throws IOException, UsageException {
    return guard(generator::linker).isPresent();
  }

  Outcome<Optional<Path>> link(Linker.Context context) throws IOException, UsageException {
    return guard(() -> generator.linker().orElseThrow().link(context));
  }

  Optional<Launcher> launcher() {
    return generator.launcher();
  }

  private <T> T guard(Call<T> call) throws IOException, UsageException {
    try {
      return call.get();
    } catch (RuntimeException | LinkageError failure) {
      if (!Plugins.isFromJar(generator)) {
        throw failure;
      }
      throw new IOException("the back end `" + generator.name() + "` failed: " + failure, failure);
    }
  }
}
