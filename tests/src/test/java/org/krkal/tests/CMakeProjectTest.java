package org.krkal.tests;

import static com.google.common.truth.Truth.assertThat;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The generated {@code CMakeLists.txt} inside someone else's build. */
@NeedsLinux
class CMakeProjectTest {
  private static final String START = "cmake_minimum_required(VERSION 3.13)\nproject(Host C)\n";

  @TempDir Path folder;
  private final Map<String, String> variables = new HashMap<>();

  @BeforeEach
  void writeHost() throws IOException {
    Commands.require("cmake");
    Commands.require("make");
    Sources.write(folder.resolve("host.c"), StandInGame.HOST);
  }

  @CanIgnoreReturnValue
  private String cmake(Object... arguments) {
    Object[] command = Stream.concat(Stream.of("cmake"), Stream.of(arguments)).toArray();
    Result result = Commands.executeWith(variables, "", folder, command);
    return new Result(result.status(), result.out(), result.out() + result.err()).succeeded().out();
  }

  private int statusOf(String program) {
    return Commands.execute(folder, folder.resolve(program)).status();
  }

  @Test
  void severalGamesAreLinkedInstalledAndFoundAgain() throws IOException {
    new StandInGame(folder.resolve("a"), "Chess", 1).write();
    new StandInGame(folder.resolve("b b"), "Můj golf", 2).write();
    new StandInGame(folder.resolve("c"), "Chess", 3).write();
    Sources.write(
        folder.resolve("CMakeLists.txt"),
        START
            + """
            add_subdirectory(a)
            add_subdirectory("b b")
            add_subdirectory(c)
            foreach(game Chess Muj_golf Chess_2)
              add_executable(host_${game} host.c)
              target_link_libraries(host_${game} PRIVATE krkal::${game})
            endforeach()
            # Only a real target can be changed, and these are the released names.
            set_target_properties(krkal_objects krkal_library krkal_executable PROPERTIES FOLDER x)
            """);
    cmake("-B", "build", "-DCMAKE_EXPORT_COMPILE_COMMANDS=ON");
    cmake("--build", "build");
    assertThat(
            Stream.of("Chess", "Muj_golf", "Chess_2")
                .map(game -> statusOf("build/host_" + game))
                .toList())
        .containsExactly(1, 2, 3)
        .inOrder();
    assertThat(Files.readString(folder.resolve("build/compile_commands.json")))
        .doesNotContain("NDEBUG");

    cmake("--install", "build", "--prefix", "installed");
    Files.move(folder.resolve("installed"), folder.resolve("moved"));
    Files.move(folder.resolve("b b"), folder.resolve("gone"));
    Sources.write(
        folder.resolve("user/CMakeLists.txt"),
        START
            + """
            find_package(krkal-Muj_golf REQUIRED)
            add_executable(host ../host.c)
            target_link_libraries(host PRIVATE krkal::Muj_golf)
            """);
    cmake("-S", "user", "-B", "user/build", "-DCMAKE_PREFIX_PATH=" + folder.resolve("moved"));
    cmake("--build", "user/build");
    assertThat(statusOf("user/build/host")).isEqualTo(2);
    assertThat(statusOf("moved/bin/Chess")).isEqualTo(1);
  }

  @Slow
  @ParameterizedTest
  @ValueSource(strings = {"ccache", "distcc"})
  void eachConfigurationBuildsThroughALauncher(String launcher) throws IOException {
    Commands.require("ninja");
    Path log = folder.resolve("launcher.log");
    variables.putAll(
        Map.of(
            "CCACHE_DIR", folder.resolve("ccache").toString(),
            "CCACHE_LOGFILE", log.toString(),
            "DISTCC_DIR", folder.resolve("distcc").toString(),
            "DISTCC_HOSTS", "localhost",
            "DISTCC_LOG", log.toString(),
            "DISTCC_VERBOSE", "1"));
    new StandInGame(folder.resolve("game"), "G", 5).write();
    cmake(
        "-S",
        "game",
        "-B",
        "b",
        "-G",
        "Ninja Multi-Config",
        "-DCMAKE_CXX_COMPILER_LAUNCHER=" + Commands.require(launcher));
    for (String configuration : List.of("Debug", "Release")) {
      cmake("--build", "b", "--config", configuration);
      assertThat(statusOf("b/" + configuration + "/G")).isEqualTo(5);
    }
    assertThat(Files.readString(log)).contains("code.cpp");
  }

  @Slow
  @Test
  void aCompilerLikeVisualCppGetsItsOwnFlagsAndFileNames() throws IOException {
    Commands.require("ninja");
    Path tools = Commands.require("clang-cl-14").toRealPath().getParent();
    // There is no Windows SDK here, so nothing may need a library.
    variables.putAll(Map.of("CXX", tools.resolve("clang-cl").toString(), "CXXFLAGS", "/WX /GS-"));
    new StandInGame(folder.resolve("game"), "G", 5).write();
    cmake(
        "-S",
        "game",
        "-B",
        "b",
        "-G",
        "Ninja",
        "-DCMAKE_SYSTEM_NAME=Windows",
        "-DCMAKE_BUILD_TYPE=RelWithDebInfo",
        "-DCMAKE_TRY_COMPILE_TARGET_TYPE=STATIC_LIBRARY",
        "-DCMAKE_CXX_STANDARD_LIBRARIES=",
        "-DCMAKE_EXE_LINKER_FLAGS=/nodefaultlib /entry:main /manifest:no",
        "-DCMAKE_SHARED_LINKER_FLAGS=/nodefaultlib /noentry /manifest:no");
    String commands = cmake("--build", "b", "--verbose");
    assertThat(commands).containsMatch("/utf-8 /bigobj /EHsc /fp:strict .*code\\.cpp");
    assertThat(commands).containsMatch("/utf-8 /bigobj /EHsc /fp:strict .*main\\.cpp");
    assertThat(folder.resolve("b").toFile().list())
        .asList()
        .containsAtLeast("G.exe", "G.pdb", "G.dll", "G.lib", "G-library.pdb");
  }
}
