package org.krkal.cpp.internal.toolchain;

import static com.google.common.collect.ImmutableSet.toImmutableSet;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Iterables;
import com.google.common.collect.Maps;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.krkal.cpp.NativeBuild;
import org.krkal.cpp.internal.output.BuildLayout;
import org.krkal.filesystem.AtomicFiles;
import org.krkal.filesystem.Fingerprint;

/**
 * What one build has to compile and link. An object file is named after a hash of everything that
 * went into it, and appears atomically, so one that exists is up to date.
 */
public final class BuildPlan {
  private static final ImmutableList<String> COMMON_FLAGS =
      ImmutableList.of("-std=c++17", "-fPIC", "-fvisibility=hidden", "-pipe");

  private final CppCompiler compiler;
  private final Path folder;
  private final Path objectFolder;
  private final String title;
  private final List<String> libraries;
  private final Map<String, Step> objects = new LinkedHashMap<>();

  /** Plans a build, keeping the runtime's objects in the cache. */
  public BuildPlan(CppCompiler compiler, Optional<Path> cacheFolder, NativeBuild.Request request) {
    Map<String, String> files = new TreeMap<>(request.files());
    this.compiler = compiler;
    this.folder = request.folder().toAbsolutePath();
    this.objectFolder = folder.resolve(BuildLayout.OBJECTS);
    this.title = request.title();
    this.libraries = request.libraries();
    Path runtimeFolder =
        cacheFolder
            .map(cache -> cache.toAbsolutePath().resolve("runtime"))
            .filter(BuildPlan::isUsable)
            .orElse(objectFolder);
    String runtime =
        new Fingerprint()
            .addAll(
                Maps.filterKeys(
                    files,
                    path -> path.startsWith(BuildLayout.RUNTIME) && !path.equals(BuildLayout.MAIN)))
            .toString();
    String headers =
        new Fingerprint()
            .addAll(
                Maps.filterKeys(
                    files,
                    path -> path.startsWith(BuildLayout.ADDED) && !BuildLayout.isCompiled(path)))
            .toString();
    // The runtime and then the largest units start first, so that no core waits for one at the end.
    Comparator<String> slowestFirst =
        Comparator.comparing((String path) -> path.startsWith(BuildLayout.GENERATED))
            .thenComparing(path -> -requireNonNull(files.get(path)).length());
    for (String path :
        files.keySet().stream().filter(BuildLayout::isCompiled).sorted(slowestFirst).toList()) {
      boolean isRuntime = path.startsWith(BuildLayout.RUNTIME);
      List<String> flags =
          ImmutableList.<String>builder()
              .addAll(COMMON_FLAGS)
              .add(optimisation(path, request.release()))
              .addAll(BuildLayout.SEMANTIC_FLAGS)
              .build();
      String name =
          hash(compiler.identity() + flags + runtime + (isRuntime ? "" : headers) + files.get(path))
              + ".o";
      List<String> input =
          List.of(
              "-I" + folder.resolve(BuildLayout.RUNTIME), "-c", folder.resolve(path).toString());
      objects.put(
          path, step(flags, input, (isRuntime ? runtimeFolder : objectFolder).resolve(name)));
    }
  }

  private static String optimisation(String path, boolean release) {
    if (path.startsWith(BuildLayout.RUNTIME)) {
      return path.endsWith("/core.cpp") ? "-O2" : "-O1";
    }
    return release ? "-O2" : "-O0";
  }

  private static boolean isUsable(Path cache) {
    try {
      return Files.isWritable(Files.createDirectories(cache));
    } catch (IOException unusable) {
      return false;
    }
  }

  /** The executable that the build leaves. */
  public Path executable() {
    return folder.resolve(compiler.target().executable(title));
  }

  /** The steps that compile what is not compiled yet. */
  public List<Step> missingObjects() {
    return objects.values().stream().filter(step -> !Files.exists(step.output())).toList();
  }

  /** The steps that link what is missing, or was linked from other objects. */
  public List<Step> staleOutputs() throws IOException {
    Path record = linkRecord();
    boolean isCurrent =
        Files.exists(record) && Arrays.equals(Files.readAllBytes(record), fingerprint());
    return isCurrent ? List.of() : links();
  }

  /** Drops the record of the outputs before {@code linking} replaces them. */
  public void forgetOutputs(List<Step> linking) throws IOException {
    if (!linking.isEmpty()) {
      Files.deleteIfExists(linkRecord());
    }
  }

  /** Records that the outputs are current, and deletes the objects that are not part of them. */
  public void recordOutputs() throws IOException {
    AtomicFiles.writeIfChanged(linkRecord(), fingerprint());
    Set<Path> current = objects.values().stream().map(Step::output).collect(toImmutableSet());
    try (DirectoryStream<Path> found =
        Files.newDirectoryStream(objectFolder, BuildPlan::isOwnObject)) {
      for (Path object : found) {
        if (!current.contains(object)) {
          Files.deleteIfExists(object);
        }
      }
    }
  }

  /** An object file of some build, finished or broken off. */
  private static boolean isOwnObject(Path file) {
    return String.valueOf(file.getFileName()).matches("(tmp-\\p{XDigit}+-)?\\p{XDigit}{24}\\.o");
  }

  private Path linkRecord() {
    return objectFolder.resolve("linked");
  }

  private byte[] fingerprint() {
    return hash(links().stream()
                .map(link -> link.command() + CppCompiler.stamp(link.output()))
                .collect(joining())
            + libraries.stream().map(Path::of).map(CppCompiler::stamp).toList())
        .getBytes(UTF_8);
  }

  private List<Step> links() {
    Platform platform = compiler.target();
    List<String> flags =
        ImmutableList.<String>builder().add("-pthread").addAll(compiler.linkFlags()).build();
    return List.of(
        step(flags, linkInputs(path -> true), executable()),
        step(
            ImmutableList.<String>builder()
                .addAll(flags)
                .addAll(platform.libraryFlags(title, folder.resolve(BuildLayout.EXPORTS)))
                .build(),
            linkInputs(path -> !path.equals(BuildLayout.MAIN)),
            folder.resolve(platform.library(title))));
  }

  /** The object files of the wanted sources, and then the libraries. */
  private List<String> linkInputs(Predicate<String> wanted) {
    return Stream.concat(
            Maps.filterKeys(new TreeMap<>(objects), wanted::test).values().stream()
                .map(step -> step.output().toString()),
            libraries.stream().flatMap(BuildPlan::linkWords))
        .toList();
  }

  private static Stream<String> linkWords(String library) {
    Path file = Path.of(library);
    if (!file.isAbsolute()) {
      return Stream.of("-l" + library);
    }
    return library.endsWith(".so")
        ? Stream.of(library, "-Xlinker", "-rpath", "-Xlinker", String.valueOf(file.getParent()))
        : Stream.of(library);
  }

  private Step step(List<String> flags, List<String> input, Path output) {
    return new Step(
        ImmutableList.copyOf(
            Iterables.concat(compiler.command(), flags, compiler.extraFlags(), input)),
        output);
  }

  private static String hash(String text) {
    return new Fingerprint().add(text).toString();
  }
}
