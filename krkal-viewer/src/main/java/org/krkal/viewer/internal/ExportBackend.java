package org.krkal.viewer.internal;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import org.krkal.compiler.backend.BackendOption;
import org.krkal.compiler.backend.BackendSettings;
import org.krkal.compiler.backend.GeneratorContext;
import org.krkal.compiler.backend.ICodeGenerator;
import org.krkal.compiler.backend.Linker;
import org.krkal.lexer.diag.Outcome;
import org.krkal.lexer.diag.UsageException;

/** The C++ back end with a host for a page, and a last step that writes the site. */
public record ExportBackend(ICodeGenerator cpp, Site site) implements ICodeGenerator {
  /** Holds the project's version, which a build with no changed source has no other way to know. */
  private static final String VERSION_FILE = "krkal-generated/version.txt";

  @Override
  public String name() {
    return "web";
  }

  @Override
  public ImmutableList<BackendOption> options() {
    return cpp.options();
  }

  @Override
  public ICodeGenerator configure(BackendSettings settings) throws IOException, UsageException {
    site.requireOwnFolder();
    return new ExportBackend(cpp.configure(settings), site);
  }

  @Override
  public Optional<String> fingerprint() {
    return cpp.fingerprint();
  }

  @Override
  public ImmutableMap<String, String> generate(GeneratorContext context) {
    return ImmutableMap.<String, String>builder()
        .putAll(HostedBackend.withHost(cpp.generate(context), "web_host.cpp"))
        .put(VERSION_FILE, context.program().types().project().componentVersion().toString())
        .buildOrThrow();
  }

  @Override
  public Optional<Linker> linker() {
    return Optional.of(this::link);
  }

  private Outcome<Optional<Path>> link(Linker.Context context) throws IOException {
    // These come first, so that a mistake among them is told without a wait.
    Site.Sources sources = site.findSources(context.inputs());
    Outcome<Optional<Path>> module = cpp.linker().orElseThrow().link(context);
    if (module.value().isEmpty()) {
      return module;
    }
    String version = requireNonNull(context.files().get(VERSION_FILE));
    Path folder = site.write(module.value().get(), sources, version);
    return new Outcome<>(Optional.of(folder), module.diagnostics());
  }
}
