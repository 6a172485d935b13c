package org.krkal.cpp.internal.toolchain;

import static com.google.common.collect.ImmutableList.toImmutableList;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Iterables;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * A C++ compiler that is installed.
 *
 * @param command the words that start it
 * @param extraFlags what {@code CXXFLAGS} adds to every call
 * @param target the system that it builds for, as far as its name tells
 * @param fastLinker one that is installed, and faster than the usual one
 */
public record CppCompiler(
    ImmutableList<String> command,
    ImmutableList<String> extraFlags,
    boolean isClang,
    Platform target,
    Optional<String> fastLinker) {
  private static final ImmutableList<String> USUAL_NAMES =
      ImmutableList.of("c++", "g++", "clang++");
  private static final ImmutableList<String> FAST_LINKERS = ImmutableList.of("mold", "lld", "gold");
  private static final Pattern MSVC =
      Pattern.compile("(?i)(^|[/\\\\])(clang-)?cl(-\\d+)?(\\.exe)?$");
  private static final Pattern WORD = Pattern.compile("\"([^\"]*)\"|'([^']*)'|\\S+");

  /** The compiler that {@code CXX} names, or else the first of the usual ones on {@code PATH}. */
  public static Optional<CppCompiler> find(Environment environment) {
    String chosen = environment.get("CXX").strip();
    SearchPath path = SearchPath.of("PATH", environment);
    List<String> words =
        chosen.isEmpty()
            ? USUAL_NAMES.stream().filter(name -> path.locate(name).isPresent()).limit(1).toList()
            : path.locate(chosen).isPresent() ? List.of(chosen) : split(chosen);
    Optional<Path> program = words.stream().findFirst().flatMap(path::locate);
    if (program.isEmpty()) {
      return Optional.empty();
    }
    ImmutableList<String> flags = split(environment.get("CXXFLAGS"));
    ImmutableList<String> command =
        ImmutableList.<String>builder()
            .add(program.get().toString())
            .addAll(words.subList(1, words.size()))
            .build();
    Platform target =
        words.stream().anyMatch(word -> word.contains("mingw") || isMsvc(word))
            ? Platform.WINDOWS
            : environment.host();
    // A compiler that the user names may be for another system, with a linker of its own.
    Optional<String> fastLinker =
        FAST_LINKERS.stream()
            .filter(linker -> chosen.isEmpty() && target == Platform.UNIX)
            .filter(linker -> path.locate("ld." + linker).isPresent() && !choosesLinker(flags))
            .findFirst();
    return Optional.of(
        new CppCompiler(
            command, flags, isClang(words, program.get(), environment.host()), target, fastLinker));
  }

  /** What to tell a user for whom {@link #find} finds nothing. */
  static String whyMissing(Environment environment) {
    String chosen = environment.get("CXX").strip();
    String problem =
        chosen.isEmpty()
            ? "no C++ compiler was found"
            : "CXX is `" + chosen + "`, which is no C++ compiler on this machine";
    return "%s; %s, set CXX, pass --cmake to have CMake find a compiler, or pass --emit-only"
        .formatted(problem, environment.host().installAdvice());
  }

  /** Whether it takes the flags of Visual C++, and not those of GCC. */
  boolean takesMsvcFlags() {
    return command.stream().anyMatch(CppCompiler::isMsvc);
  }

  private static boolean isMsvc(String word) {
    return MSVC.matcher(word).find();
  }

  /** The words of one call. The user's flags come after {@code flags}, so that they win. */
  ImmutableList<String> call(List<String> flags, List<String> input) {
    return ImmutableList.copyOf(Iterables.concat(command, flags, extraFlags, input));
  }

  /** Not every linker can read the objects of link-time optimisation. */
  private static boolean choosesLinker(List<String> flags) {
    return flags.stream().anyMatch(flag -> flag.startsWith("-fuse-ld") || flag.startsWith("-flto"));
  }

  private static boolean isClang(List<String> words, Path program, Platform host) {
    try {
      return (words + " " + program.toRealPath().getFileName()).contains("clang")
          || (host == Platform.MACOS && program.startsWith("/usr/bin"));
    } catch (IOException vanished) {
      return false;
    }
  }

  /** The words of a variable such as {@code CXXFLAGS}. */
  static ImmutableList<String> split(String words) {
    return WORD.matcher(words)
        .results()
        .map(
            word ->
                word.group(1) != null
                    ? word.group(1)
                    : word.group(2) != null ? word.group(2) : word.group())
        .collect(toImmutableList());
  }
}
