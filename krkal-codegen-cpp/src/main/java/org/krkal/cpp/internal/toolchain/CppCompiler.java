package org.krkal.cpp.internal.toolchain;

import static com.google.common.collect.ImmutableList.toImmutableList;
import static java.util.stream.Collectors.joining;

import com.google.common.base.Splitter;
import com.google.common.collect.ImmutableList;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.krkal.cpp.ToolchainException;

/**
 * A C++ compiler that takes the flags of GCC.
 *
 * @param command the words that start it
 * @param extraFlags what {@code CXXFLAGS} adds to every call
 * @param target the system that it builds for
 * @param linkFlags what every link needs
 * @param identity text that changes when the compiler is replaced or its flags change
 */
public record CppCompiler(
    ImmutableList<String> command,
    ImmutableList<String> extraFlags,
    Platform target,
    ImmutableList<String> linkFlags,
    String identity) {
  private static final ImmutableList<String> USUAL_NAMES =
      ImmutableList.of("c++", "g++", "clang++");
  private static final Pattern WORD = Pattern.compile("\"([^\"]*)\"|'([^']*)'|\\S+");

  /** The compiler that {@code CXX} names, or else the first of the usual ones on {@code PATH}. */
  public static CppCompiler find(Map<String, String> environment) throws ToolchainException {
    String chosen = environment.getOrDefault("CXX", "").strip();
    Function<String, Optional<Path>> locate =
        name -> locate(name, environment.getOrDefault("PATH", ""));
    List<String> words =
        chosen.isEmpty()
            ? USUAL_NAMES.stream().filter(name -> locate.apply(name).isPresent()).limit(1).toList()
            : locate.apply(chosen).isPresent() ? List.of(chosen) : split(chosen);
    Optional<Path> program = words.stream().findFirst().flatMap(locate);
    if (program.isEmpty()) {
      String problem =
          chosen.isEmpty()
              ? "no C++ compiler was found"
              : "CXX is `" + chosen + "`, which is no C++ compiler on this machine";
      throw new ToolchainException(
          problem + "; " + Platform.current().installAdvice() + ", set CXX, or pass --emit-only");
    }
    // Clang's own limit is below what the language allows.
    String nesting = isClang(words, program.get()) ? "-fbracket-depth=4096 " : "";
    ImmutableList<String> flags = split(nesting + environment.getOrDefault("CXXFLAGS", ""));
    // Every word counts, because in "ccache g++" the compiler is the second.
    String identity =
        words.stream()
                .map(word -> word + locate.apply(word).map(CppCompiler::stamp).orElse(""))
                .collect(joining(" "))
            + flags;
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
    boolean hasGold = chosen.isEmpty() && locate.apply("ld.gold").isPresent();
    ImmutableList<String> linkFlags =
        switch (target) {
          case UNIX -> hasGold ? ImmutableList.of("-fuse-ld=gold") : ImmutableList.of();
          case MACOS -> ImmutableList.of();
          case WINDOWS -> ImmutableList.of("-static");
        };
    return new CppCompiler(command, flags, target, linkFlags, identity);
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

  private static Optional<Path> locate(String name, String searchPath) {
    boolean hasFolder = name.contains("/") || name.contains(File.separator);
    Stream<File> candidates =
        hasFolder
            ? Stream.of(new File(name))
            : Splitter.on(File.pathSeparatorChar)
                .omitEmptyStrings()
                .splitToStream(searchPath)
                .map(folder -> new File(folder, name));
    return candidates
        .flatMap(file -> Stream.of(file, new File(Platform.current().executable(file.getPath()))))
        .filter(file -> file.isFile() && file.canExecute())
        .findFirst()
        .map(file -> file.toPath().toAbsolutePath());
  }

  /** Asking the compiler for its version would cost a process on every build. */
  static String stamp(Path file) {
    return ":" + file.toFile().length() + ":" + file.toFile().lastModified();
  }
}
