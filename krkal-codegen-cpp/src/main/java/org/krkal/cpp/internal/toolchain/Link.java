package org.krkal.cpp.internal.toolchain;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Maps;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.krkal.cpp.internal.output.BuildLayout;
import org.krkal.filesystem.AtomicFiles;
import org.krkal.filesystem.Fingerprint;
import org.krkal.filesystem.internal.FileStamp;

/** Links the executable or the shared library, and notes what went into it. */
final class Link {
  private static final String FORMAT = "krkalc link inputs 1";

  /** The variables that change what a linker does. */
  private static final ImmutableList<String> VARIABLES =
      ImmutableList.of("LIBRARY_PATH", "LD_RUN_PATH", "SDKROOT", "MACOSX_DEPLOYMENT_TARGET");

  private final CppCompiler compiler;
  private final Environment environment;
  private final NativeProject project;
  private final Inputs inputs;
  private final Product product;
  private final String settings;
  private final List<Path> usualFolders = new ArrayList<>();

  /** What a link makes. */
  enum Product {
    EXECUTABLE,
    LIBRARY
  }

  /** The linker ran and refused its input. */
  private static final class Refusal extends IOException {
    private static final long serialVersionUID = 1L;

    Refusal(String output) {
      super(output);
    }
  }

  Link(
      Product product,
      CppCompiler compiler,
      CompilerFacts facts,
      Environment environment,
      NativeProject project,
      Inputs inputs) {
    this.product = product;
    this.compiler = compiler;
    this.environment = environment;
    this.project = project;
    this.inputs = inputs;
    this.settings = facts.identity() + VARIABLES.stream().map(environment::get).toList();
    usualFolders.addAll(SearchPath.of("LIBRARY_PATH", environment).paths());
    usualFolders.addAll(facts.libraryFolders());
    usualFolders.add(environment.resolve("/usr/local/lib"));
  }

  private Path output() {
    Platform platform = compiler.target();
    String title = project.title();
    return project
        .folder()
        .resolve(product == Product.LIBRARY ? platform.library(title) : platform.executable(title));
  }

  /** Whether the output is what linking {@code objects} would give. */
  boolean isCurrent(Map<String, Path> objects) {
    return Notes.read(note(), FORMAT)
        .filter(lines -> !lines.isEmpty() && lines.get(0).equals(summary(command(objects))))
        .filter(lines -> inputs.stillHold(lines.subList(1, lines.size())))
        .isPresent();
  }

  Step step(Map<String, Path> objects) {
    return tools -> link(command(objects), objects.values(), tools);
  }

  private Optional<String> link(List<String> command, Collection<Path> objects, Tools tools)
      throws IOException {
    Instant start = Instant.now();
    Set<Path> read =
        new LinkedHashSet<>(LibrarySearch.candidates(command, usualFolders, environment));
    Optional<String> complaint = Optional.empty();
    try {
      AtomicFiles.replace(output(), temporary -> call(command, temporary, tools, read));
    } catch (Refusal refusal) {
      complaint = Optional.of(String.valueOf(refusal.getMessage()));
    }
    // The command names each object by its content, and the driver's own files are gone by now.
    read.removeAll(Set.copyOf(objects));
    List<String> lines = new ArrayList<>(List.of(summary(command)));
    lines.addAll(inputs.describe(read, start));
    if (complaint.isEmpty()) {
      Notes.write(note(), FORMAT, lines);
    }
    return complaint;
  }

  private void call(List<String> command, Path output, Tools tools, Set<Path> read)
      throws IOException {
    List<String> words = new ArrayList<>(command);
    words.addAll(List.of(LibrarySearch.TRACE_FLAG, "-o", output.toString()));
    Tools.Reply reply = tools.call(words);
    // The compiler may be too old for the fast linker, and the usual one words its errors as known.
    if (reply.status() != 0 && compiler.fastLinker().isPresent()) {
      words.remove(flagFor(compiler.fastLinker().get()));
      reply = tools.call(words);
    }
    List<String> messages = new ArrayList<>();
    for (String line : reply.printed().lines().distinct().toList()) {
      LibrarySearch.traced(line, environment).ifPresentOrElse(read::add, () -> messages.add(line));
    }
    if (reply.status() != 0 || !Files.exists(output)) {
      throw new Refusal(
          new Tools.Reply(reply.program(), reply.status(), String.join("\n", messages))
              .complaint());
    }
  }

  private static String flagFor(String linker) {
    return "-fuse-ld=" + linker;
  }

  /** Removes an output that is not wanted now, so that nobody takes it for up to date. */
  void discard() throws IOException {
    Files.deleteIfExists(output());
  }

  private Path note() {
    return project.objectFolder().resolve(product == Product.LIBRARY ? "library" : "executable");
  }

  /** The output's own stamp is part of it, so that no note vouches for a later or missing file. */
  private String summary(List<String> command) {
    return new Fingerprint().add(settings + command + FileStamp.of(output()).text()).toString();
  }

  private List<String> command(Map<String, Path> objects) {
    List<String> flags = new ArrayList<>(List.of("-pthread"));
    compiler.fastLinker().map(Link::flagFor).ifPresent(flags::add);
    if (compiler.target() == Platform.WINDOWS) {
      flags.add("-static");
    }
    if (product == Product.LIBRARY) {
      Path exports = project.folder().resolve(BuildLayout.EXPORTS);
      flags.addAll(compiler.target().libraryFlags(project.title(), exports));
    }
    List<String> input = new ArrayList<>();
    Maps.filterKeys(objects, this::takes).values().forEach(object -> input.add(object.toString()));
    project.libraries().forEach(library -> input.addAll(wordsFor(library)));
    return compiler.call(flags, input);
  }

  private boolean takes(String source) {
    return product == Product.EXECUTABLE || !source.equals(BuildLayout.MAIN);
  }

  private static List<String> wordsFor(String library) {
    Path file = Path.of(library);
    if (!file.isAbsolute()) {
      return List.of("-l" + library);
    }
    return library.endsWith(".so")
        ? List.of(library, "-Xlinker", "-rpath", "-Xlinker", String.valueOf(file.getParent()))
        : List.of(library);
  }
}
