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
import org.krkal.filesystem.Fingerprint;
import org.krkal.filesystem.internal.FileStamp;

/** Links the executable or the shared library, and notes what went into it. */
final class Link {
  private static final String FORMAT = "krkalc link inputs 1";

  /** The variables that change what a linker does. */
  private static final ImmutableList<String> VARIABLES =
      ImmutableList.of(
          "LIBRARY_PATH", "LD_RUN_PATH", "SDKROOT", "MACOSX_DEPLOYMENT_TARGET", "EMCC_CFLAGS");

  private final CppCompiler compiler;
  private final Platform target;
  private final Environment environment;
  private final NativeProject project;
  private final Inputs inputs;
  private final Staging staging;
  private final Product product;
  private final String settings;
  private final List<Path> usualFolders = new ArrayList<>();

  /** What a link makes. */
  enum Product {
    EXECUTABLE,
    LIBRARY
  }

  Link(Product product, BuildContext context, Staging staging) {
    this.product = product;
    this.compiler = context.compiler();
    this.target = context.facts().target();
    this.environment = context.environment();
    this.project = context.project();
    this.inputs = context.inputs();
    this.staging = staging;
    this.settings = context.facts().identity() + VARIABLES.stream().map(environment::get).toList();
    usualFolders.addAll(SearchPath.of("LIBRARY_PATH", environment).paths());
    usualFolders.addAll(context.facts().libraryFolders());
    usualFolders.add(environment.resolve("/usr/local/lib"));
  }

  /** The name of the product, and then of any file that comes with it. */
  List<String> outputs() {
    if (target == Platform.WEB) {
      return Emscripten.outputs(product);
    }
    return product == Product.LIBRARY
        ? target.libraryFiles(project.title())
        : List.of(target.executable(project.title()));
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
    if (target == Platform.WEB) {
      read.add(Emscripten.nodePrelude(project));
    }
    Optional<String> complaint = call(command, tools, read);
    if (complaint.isEmpty()) {
      for (String output : outputs()) {
        staging.publish(output);
      }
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

  private Optional<String> call(List<String> command, Tools tools, Set<Path> read)
      throws IOException {
    Path folder = staging.folder();
    List<String> words = new ArrayList<>(command);
    if (product == Product.LIBRARY) {
      words.addAll(target.importLibraryFlags(project.title(), folder));
    }
    String trace = "-Wl," + target.traceOption();
    words.addAll(List.of(trace, "-o", folder.resolve(outputs().get(0)).toString()));
    Tools.Reply reply = ResponseFile.call(compiler, words, tools);
    // LLVM's linker for MinGW has no trace.
    if (reply.status() != 0
        && reply.printed().contains("unknown argument: " + target.traceOption())) {
      words.remove(trace);
      reply = ResponseFile.call(compiler, words, tools);
    }
    // The compiler may be too old for the fast linker, and the usual one words its errors as known.
    if (reply.status() != 0 && compiler.fastLinker().isPresent()) {
      words.remove(flagFor(compiler.fastLinker().get()));
      reply = ResponseFile.call(compiler, words, tools);
    }
    List<String> messages = new ArrayList<>();
    for (String line : reply.printed().lines().distinct().toList()) {
      LibrarySearch.traced(line, environment).ifPresentOrElse(read::add, () -> messages.add(line));
    }
    if (reply.status() == 0 && outputs().stream().map(folder::resolve).allMatch(Files::exists)) {
      return Optional.empty();
    }
    return Optional.of(
        new Tools.Reply(reply.program(), reply.status(), String.join("\n", messages)).complaint());
  }

  private static String flagFor(String linker) {
    return "-fuse-ld=" + linker;
  }

  /** Removes an output that is not wanted now, so that nobody takes it for up to date. */
  void discard() throws IOException {
    for (String output : outputs()) {
      staging.withdraw(output);
    }
  }

  private Path note() {
    return project.objectFolder().resolve(product == Product.LIBRARY ? "library" : "executable");
  }

  /** The output's own stamp is part of it, so that no note vouches for a later or missing file. */
  private String summary(List<String> command) {
    Fingerprint summary = new Fingerprint().add(settings + command);
    outputs().forEach(output -> summary.add(FileStamp.of(project.folder().resolve(output)).text()));
    return summary.toString();
  }

  private List<String> command(Map<String, Path> objects) {
    List<String> flags = new ArrayList<>(target.linkFlags());
    compiler.fastLinker().map(Link::flagFor).ifPresent(flags::add);
    if (target == Platform.WEB) {
      flags.addAll(Emscripten.linkFlags(product, project));
    } else if (product == Product.LIBRARY) {
      Path exports = project.folder().resolve(BuildLayout.EXPORTS);
      flags.addAll(target.libraryFlags(project.title(), exports));
    }
    List<String> input = new ArrayList<>();
    Maps.filterKeys(objects, this::takes).values().forEach(object -> input.add(object.toString()));
    project.libraries().forEach(library -> input.addAll(wordsFor(library)));
    return compiler.call(flags, input);
  }

  /** A page's module has its host inside, where a tool has put that in place of {@code main}. */
  private boolean takes(String source) {
    return product == Product.EXECUTABLE
        || target == Platform.WEB
        || !source.equals(BuildLayout.MAIN);
  }

  private List<String> wordsFor(String library) {
    Path file = Path.of(library);
    return file.isAbsolute() ? target.wordsFor(file) : List.of("-l" + library);
  }
}
