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
 * A C++ compiler that takes the flags of GCC.
 *
 * @param command the words that start it
 * @param extraFlags what {@code CXXFLAGS} adds to every call
 * @param target the system that it builds for
 * @param fastLinker one that is installed, and faster than the usual one
 */
public record CppCompiler(
    ImmutableList<String> command,
    ImmutableList<String> extraFlags,
    Platform target,
    Optional<String> fastLinker) {
  private static final ImmutableList<String> USUAL_NAMES =
      ImmutableList.of("c++", "g++", "clang++");
  private static final ImmutableList<String> FAST_LINKERS = ImmutableList.of("mold", "lld", "gold");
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
    // Clang's own limit is below what the language allows.
    String nesting = isClang(words, program.get()) ? "-fbracket-depth=4096 " : "";
    ImmutableList<String> flags = split(nesting + environment.get("CXXFLAGS"));
    ImmutableList<String> command =
        ImmutableList.<String>builder()
            .add(program.get().toString())
            .addAll(words.subList(1, words.size()))
            .build();
    Platform target =
        words.stream().anyMatch(word -> word.contains("mingw"))
            ? Platform.WINDOWS
            : Platform.current();
    // A compiler that the user names may be for another system, with a linker of its own.
    Optional<String> fastLinker =
        FAST_LINKERS.stream()
            .filter(linker -> chosen.isEmpty() && target == Platform.UNIX)
            .filter(linker -> path.locate("ld." + linker).isPresent() && !choosesLinker(flags))
            .findFirst();
    return Optional.of(new CppCompiler(command, flags, target, fastLinker));
  }

  /** What to tell a user for whom {@link #find} finds nothing. */
  public static String whyMissing(Environment environment) {
    String chosen = environment.get("CXX").strip();
    String problem =
        chosen.isEmpty()
            ? "no C++ compiler was found"
            : "CXX is `" + chosen + "`, which is no C++ compiler on this machine";
    return problem + "; " + Platform.current().installAdvice() + ", set CXX, or pass --emit-only";
  }

  /** The words of one call. The user's flags come after {@code flags}, so that they win. */
  ImmutableList<String> call(List<String> flags, List<String> input) {
    return ImmutableList.copyOf(Iterables.concat(command, flags, extraFlags, input));
  }

  /** Not every linker can read the objects of link-time optimisation. */
  private static boolean choosesLinker(List<String> flags) {
    return flags.stream().anyMatch(flag -> flag.startsWith("-fuse-ld") || flag.startsWith("-flto"));
  }

  private static boolean isClang(List<String> words, Path program) {
    try {
      return (words + " " + program.toRealPath().getFileName()).contains("clang")
          || (Platform.current() == Platform.MACOS && program.startsWith("/usr/bin"));
    } catch (IOException vanished) {
      return false;
    }
  }

  private static ImmutableList<String> split(String words) {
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
