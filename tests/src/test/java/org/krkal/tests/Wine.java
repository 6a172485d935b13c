package org.krkal.tests;

import com.google.common.base.Suppliers;
import com.google.common.collect.ImmutableMap;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Builds programs for Windows with MinGW, and runs them. */
final class Wine {
  static final String COMPILER = "x86_64-w64-mingw32-g++-posix";

  /** The variables under which krkalc builds for Windows. */
  static final ImmutableMap<String, String> MINGW =
      ImmutableMap.of("CXX", COMPILER, "CXXFLAGS", "-O0 -Wall -Wextra -Werror");

  private static final ImmutableMap<String, String> SETTINGS =
      ImmutableMap.of(
          "WINEPREFIX", Commands.ROOT.resolve("tests/target/wine").toString(),
          "WINEDEBUG", "-all",
          "WINEDLLOVERRIDES", "mscoree,mshtml,winedbg.exe=",
          "LC_ALL", "C.UTF-8");

  /** The first use makes Wine's folder, which two tests must not do at once. */
  private static final Supplier<Result> FIRST_USE =
      Suppliers.memoize(
          () -> Commands.executeWith(SETTINGS, "", Commands.ROOT, "wine", "cmd", "/c", "exit"));

  private Wine() {}

  static void require() {
    Commands.require(COMPILER);
    Commands.require("wine");
  }

  /** Compiles a C program of {@code tests/windows}. */
  static void compile(String source, Path executable) {
    Path folder = Commands.ROOT.resolve("tests/windows");
    Commands.execute(
            folder, COMPILER, "-x", "c", "-Wall", "-Wextra", "-Werror", source, "-o", executable)
        .succeeded();
  }

  static Result run(Path folder, Object... command) {
    return runWith(Map.of(), "", folder, command);
  }

  static Result runWith(
      Map<String, String> variables, String input, Path folder, Object... command) {
    FIRST_USE.get().succeeded();
    return Commands.executeWith(
        ImmutableMap.<String, String>builder().putAll(SETTINGS).putAll(variables).buildOrThrow(),
        input,
        folder,
        Stream.concat(Stream.of("wine"), Stream.of(command)).toArray());
  }
}
