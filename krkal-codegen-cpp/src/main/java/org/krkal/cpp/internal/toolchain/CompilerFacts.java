package org.krkal.cpp.internal.toolchain;

import static com.google.common.collect.ImmutableList.toImmutableList;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.stream.Collectors.joining;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableSet;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.krkal.filesystem.Fingerprint;

/**
 * What the real compiler, behind any wrapper, says of itself when it preprocesses an empty file.
 * The answer is kept, so that a build with nothing to do starts no process.
 *
 * @param identity changes with the compiler, its flags, or the folders that it searches
 * @param target the system that it builds for
 * @param programs the compiler and its wrappers
 * @param headerFolders in the order of the search
 */
record CompilerFacts(
    String identity,
    Platform target,
    ImmutableSet<Path> programs,
    ImmutableList<Path> headerFolders,
    ImmutableList<Path> libraryFolders) {
  private static final String FORMAT = "krkalc compiler 1";

  /** A wrapper that only knows how to compile may never answer. */
  private static final Duration PATIENCE = Duration.ofSeconds(10);

  private static final String LIBRARY_PATH = "LIBRARY_PATH=";
  private static final Pattern SUBPROGRAM =
      Pattern.compile("COLLECT_GCC=(.*)| \"([^\"]*)\" -cc1 .*| (\\S*) -E .*");
  private static final Pattern MISSING_FOLDER =
      Pattern.compile("ignoring nonexistent directory \"(.*)\"");
  private static final Pattern TELLING_LINE =
      Pattern.compile("^( |COLLECT_|LIBRARY_PATH=|Target|#include|End of|ignoring)| version ");

  /** Asks the compiler, unless the answer in {@code kept} must still be true. */
  static CompilerFacts of(CppCompiler compiler, Environment environment, Path kept, Tools tools)
      throws IOException {
    SearchPath path = SearchPath.of("PATH", environment);
    List<String> command = compiler.call(List.of(), List.of("-x", "c++", "-E", "-dM", "-v", "-"));
    ProgramChain chain = ProgramChain.of(command, path);
    String situation =
        new Fingerprint()
            .add(command + stamps(chain.programs().stream()) + environment.folder())
            .addAll(environment.variables())
            .toString();
    Optional<List<String>> known =
        Notes.read(kept, FORMAT)
            .filter(lines -> chain.isComplete() && !lines.isEmpty())
            .filter(lines -> lines.get(0).equals(situation + witness(lines, path)))
            .map(lines -> lines.subList(1, lines.size()));
    List<String> answer =
        known.isPresent() ? known.get() : summary(ask(command, kept, tools), environment);
    if (known.isEmpty()) {
      Notes.write(
          kept,
          FORMAT,
          Stream.concat(Stream.of(situation + witness(answer, path)), answer.stream()).toList());
    }
    ImmutableList<Path> headerFolders = headerFolders(answer, environment);
    Fingerprint identity = new Fingerprint().add(command + stamps(chain.programs().stream()));
    identity.add(answer + witness(answer, path) + headerFolders);
    return new CompilerFacts(
        identity.toString(),
        target(answer).orElse(compiler.target()),
        chain.programs(),
        headerFolders,
        libraryFolders(answer, environment));
  }

  /** The call ends with an output file, as every other does, since a wrapper may rely on that. */
  private static String ask(List<String> command, Path kept, Tools tools) throws IOException {
    Path macros = Files.createDirectories(kept.resolveSibling("")).resolve("macros.txt");
    List<String> words = new ArrayList<>(command);
    words.addAll(List.of("-o", macros.toString()));
    try {
      // The answer must be the same for every build folder.
      String printed = tools.ask(words, PATIENCE).printed().replace(macros.getParent() + "", "");
      return Files.exists(macros) ? printed + "\n" + Files.readString(macros, ISO_8859_1) : printed;
    } finally {
      Files.deleteIfExists(macros);
    }
  }

  /** The lines that describe the compiler, and one for all its macros. */
  private static List<String> summary(String printed, Environment environment) {
    Fingerprint macros = new Fingerprint();
    printed.lines().filter(line -> line.startsWith("#define")).sorted().forEach(macros::add);
    // Clang names the current folder, which must not keep projects from sharing a runtime.
    String here = "compilation-dir=" + environment.folder();
    Stream<String> telling =
        printed
            .lines()
            .filter(line -> !line.startsWith("#define") && TELLING_LINE.matcher(line).find())
            .map(line -> line.replace(here, ""));
    return Stream.concat(telling, Stream.of(macros.toString())).toList();
  }

  /** Changes with the programs that the answer names, and when a folder that it missed appears. */
  private static String witness(List<String> answer, SearchPath path) {
    Stream<Path> programs =
        Stream.concat(captured(SUBPROGRAM, answer), Stream.of("as", "ld")).flatMap(path::programs);
    List<Boolean> appeared =
        captured(MISSING_FOLDER, answer)
            .map(folder -> path.environment().path(folder).filter(Files::exists).isPresent())
            .toList();
    return new Fingerprint().add(stamps(programs) + appeared).toString();
  }

  private static Stream<String> captured(Pattern pattern, List<String> lines) {
    return lines.stream()
        .map(pattern::matcher)
        .filter(Matcher::matches)
        .flatMap(
            found ->
                IntStream.rangeClosed(1, found.groupCount())
                    .mapToObj(found::group)
                    .filter(Objects::nonNull));
  }

  /** Not the inode, so that copies of one container image agree and can share a cache. */
  private static String stamps(Stream<Path> programs) {
    return programs
        .map(Path::toFile)
        .map(file -> file + ":" + file.length() + ":" + file.lastModified())
        .collect(joining(" "));
  }

  private static Optional<Platform> target(List<String> answer) {
    return answer.stream()
        .filter(line -> line.startsWith("Target"))
        .findFirst()
        .flatMap(Platform::ofTarget);
  }

  private static ImmutableList<Path> headerFolders(List<String> answer, Environment environment) {
    return answer.stream()
        .dropWhile(line -> !line.startsWith("#include"))
        .takeWhile(line -> !line.startsWith("End of"))
        .filter(line -> line.startsWith(" ") && !line.endsWith("(framework directory)"))
        .map(line -> environment.resolve(line.substring(1)))
        .collect(toImmutableList());
  }

  private static ImmutableList<Path> libraryFolders(List<String> answer, Environment environment) {
    return answer.stream()
        .filter(line -> line.startsWith(LIBRARY_PATH))
        .flatMap(
            line ->
                SearchPath.parse(line.substring(LIBRARY_PATH.length()), environment)
                    .paths()
                    .stream())
        .collect(toImmutableList());
  }
}
