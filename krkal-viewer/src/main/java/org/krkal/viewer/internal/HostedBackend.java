package org.krkal.viewer.internal;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.krkal.compiler.backend.BackendOption;
import org.krkal.compiler.backend.BackendSettings;
import org.krkal.compiler.backend.GeneratorContext;
import org.krkal.compiler.backend.ICodeGenerator;
import org.krkal.compiler.backend.Launcher;
import org.krkal.compiler.backend.Linker;
import org.krkal.cpp.CppGenerator;
import org.krkal.filesystem.BundledText;
import org.krkal.lexer.diag.UsageException;

/** The C++ back end, with the viewer's own {@code main} in place of the usual one. */
public record HostedBackend(ICodeGenerator cpp) implements ICodeGenerator {
  private static final String HEADER_FOLDER = CppGenerator.MAIN_FILE.replace("main.cpp", "viewer/");
  private static final ImmutableList<String> HEADERS =
      ImmutableList.of(
          "session.h", "describe.h", "map_mirror.h", "stage_mirror.h", "watched_variables.h");

  @Override
  public String name() {
    return "play";
  }

  @Override
  public ImmutableList<BackendOption> options() {
    return cpp.options();
  }

  @Override
  public ICodeGenerator configure(BackendSettings settings) throws IOException, UsageException {
    return new HostedBackend(cpp.configure(settings));
  }

  @Override
  public Optional<String> fingerprint() {
    return cpp.fingerprint();
  }

  @Override
  public ImmutableMap<String, String> generate(GeneratorContext context) {
    return withHost(cpp.generate(context), "main.cpp");
  }

  /** The generated files, with the source {@code host} in place of their {@code main}. */
  static ImmutableMap<String, String> withHost(Map<String, String> generated, String host) {
    ImmutableMap.Builder<String, String> files = ImmutableMap.builder();
    files.putAll(generated).put(CppGenerator.MAIN_FILE, hostFile(host));
    HEADERS.forEach(name -> files.put(HEADER_FOLDER + name, hostFile("viewer/" + name)));
    return files.buildKeepingLast();
  }

  private static String hostFile(String name) {
    return BundledText.read(HostedBackend.class, "host/" + name);
  }

  @Override
  public Optional<Linker> linker() {
    return cpp.linker();
  }

  /** The host takes its orders on standard input, and none of the options of a run. */
  @Override
  public Optional<Launcher> launcher() {
    return Optional.of(run -> List.of(run.product().toString()));
  }
}
