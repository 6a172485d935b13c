package org.krkal.cpp.internal.toolchain;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableSortedMap;
import com.google.common.collect.Iterables;
import com.google.common.collect.Maps;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ThreadLocalRandom;
import java.util.regex.Pattern;
import org.krkal.cpp.internal.output.BuildLayout;
import org.krkal.filesystem.Fingerprint;

/**
 * The object files of one build. A note, named after a source's text and flags, lists the headers
 * that the source read. The object is named after the note and those headers, and appears
 * atomically, so one that exists is up to date.
 */
final class ObjectFiles {
  private static final String FORMAT = "krkalc object inputs 1";
  private static final ImmutableList<String> COMMON_FLAGS =
      ImmutableList.of("-std=c++17", "-fvisibility=hidden", "-pipe");

  /** A file of some build, finished or broken off, or of an earlier version. */
  private static final Pattern OWN_FILE =
      Pattern.compile("(tmp-\\p{XDigit}+-)?\\p{XDigit}{24}\\.(o|d|inputs)|linked");

  private final CppCompiler compiler;
  private final CompilerFacts facts;
  private final NativeProject project;
  private final Inputs inputs;
  private final HeaderSearch search;
  private final List<Unit> units = new ArrayList<>();
  private final Map<String, Path> objects = new ConcurrentHashMap<>();

  /** A source, by its path in the build folder, and where its object is kept. */
  private record Unit(String source, List<String> flags, Path store, String key) {
    Path note() {
      return store.resolve(key + ".inputs");
    }

    Path object(List<String> inputs) {
      return store.resolve(new Fingerprint().add(key).add(Inputs.contentsOf(inputs)) + ".o");
    }
  }

  ObjectFiles(BuildContext context, Path runtimeStore) {
    this.compiler = context.compiler();
    this.facts = context.facts();
    this.project = context.project();
    this.inputs = context.inputs();
    List<Path> own = List.of(project.folder().resolve(BuildLayout.RUNTIME));
    this.search =
        new HeaderSearch(
            ImmutableList.copyOf(
                Iterables.concat(own, project.headerFolders(), facts.headerFolders())));
    // Each version of the runtime has notes of its own, since several may share a cache.
    Fingerprint runtime =
        new Fingerprint().addAll(Maps.filterKeys(project.files(), ObjectFiles::isSharedRuntime));
    for (String source : slowestFirst()) {
      boolean isRuntime = source.startsWith(BuildLayout.RUNTIME);
      List<String> flags = flagsFor(source);
      Fingerprint key = new Fingerprint().add(facts.identity() + flags + runtime + source);
      key.add(textOf(source));
      units.add(
          new Unit(source, flags, isRuntime ? runtimeStore : project.objectFolder(), "" + key));
    }
  }

  private static boolean isSharedRuntime(String path) {
    return path.startsWith(BuildLayout.RUNTIME) && !path.equals(BuildLayout.MAIN);
  }

  /** The runtime and then the largest units, so that no core waits for one at the end. */
  private List<String> slowestFirst() {
    Comparator<String> order =
        Comparator.comparing((String path) -> path.startsWith(BuildLayout.GENERATED))
            .thenComparing(path -> -textOf(path).length());
    return project.files().keySet().stream().filter(BuildLayout::isCompiled).sorted(order).toList();
  }

  private String textOf(String source) {
    return requireNonNull(project.files().get(source));
  }

  private List<String> flagsFor(String source) {
    List<String> flags = new ArrayList<>(COMMON_FLAGS);
    flags.addAll(facts.target().compileFlags());
    flags.addAll(BuildLayout.SEMANTIC_FLAGS);
    if (!source.startsWith(BuildLayout.ADDED)) {
      flags.addAll(BuildLayout.MATH_FLAGS);
    }
    if (source.startsWith(BuildLayout.RUNTIME)) {
      flags.add(source.endsWith("/core.cpp") ? "-O2" : "-O1");
    } else {
      flags.add(project.release() ? "-O3" : isLightlyOptimised(source) ? "-O1" : "-O0");
      if (project.debug()) {
        flags.add("-g");
      }
      project.headerFolders().forEach(folder -> flags.add("-iquote" + folder));
    }
    return flags;
  }

  /** Unoptimised WebAssembly is large, and its calls soon fill a browser's stack. */
  private boolean isLightlyOptimised(String source) {
    return source.equals(BuildLayout.GENERATED + BuildLayout.OPTIMISED + ".cpp")
        || (facts.target() == Platform.WEB && !project.debug());
  }

  /** The steps that compile what is not compiled yet. */
  List<Step> missing() {
    List<Step> steps = new ArrayList<>();
    for (Unit unit : units) {
      Notes.read(unit.note(), FORMAT)
          .filter(inputs::stillHold)
          .map(unit::object)
          .filter(Files::exists)
          .ifPresentOrElse(
              object -> objects.put(unit.source(), object),
              () -> steps.add(tools -> compile(unit, tools)));
    }
    return steps;
  }

  private Optional<String> compile(Unit unit, Tools tools) throws IOException {
    String stem =
        "tmp-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + "-" + unit.key();
    Path output = Files.createDirectories(unit.store()).resolve(stem + ".o");
    Path rule = unit.store().resolve(stem + ".d");
    Path source = project.folder().resolve(unit.source());
    Instant start = Instant.now();
    try {
      Tools.Reply reply = ResponseFile.call(compiler, command(unit, source, rule, output), tools);
      boolean succeeded = reply.status() == 0 && Files.exists(output);
      List<String> read =
          inputs.describe(
              succeeded && Files.exists(rule)
                  ? listedIn(rule, tools.environment())
                  : search.reachableFrom(source),
              start);
      if (!succeeded) {
        return Optional.of(reply.complaint());
      }
      Files.move(output, unit.object(read), StandardCopyOption.ATOMIC_MOVE);
      Notes.write(unit.note(), FORMAT, read);
      objects.put(unit.source(), unit.object(read));
      return Optional.empty();
    } finally {
      Files.deleteIfExists(output);
      Files.deleteIfExists(rule);
    }
  }

  private List<String> command(Unit unit, Path source, Path rule, Path output) {
    Path runtime = project.folder().resolve(BuildLayout.RUNTIME);
    List<String> flags = new ArrayList<>(List.of("-iquote" + runtime, "-I" + runtime));
    flags.addAll(unit.flags());
    List<String> input = new ArrayList<>();
    input.addAll(List.of("-MD", "-MT", DependencyFile.TARGET, "-MF", rule.toString()));
    input.addAll(List.of("-c", source.toString(), "-o", output.toString()));
    return compiler.call(flags, input);
  }

  private Set<Path> listedIn(Path rule, Environment environment) throws IOException {
    List<String> files = DependencyFile.parse(new String(Files.readAllBytes(rule), UTF_8));
    return search.withMisses(files.stream().map(environment::resolve).toList());
  }

  /** The object of each source, once none is missing. */
  ImmutableSortedMap<String, Path> bySource() {
    return ImmutableSortedMap.copyOf(objects);
  }

  /** Deletes from the build folder the objects of earlier builds. */
  void deleteOthers() throws IOException {
    Set<Path> current = new HashSet<>(objects.values());
    units.forEach(unit -> current.add(unit.note()));
    try (DirectoryStream<Path> found = Files.newDirectoryStream(project.objectFolder())) {
      for (Path file : found) {
        if (!current.contains(file) && OWN_FILE.matcher("" + file.getFileName()).matches()) {
          Files.deleteIfExists(file);
        }
      }
    }
  }
}
