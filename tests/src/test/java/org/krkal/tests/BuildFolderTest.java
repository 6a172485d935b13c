package org.krkal.tests;

import static com.google.common.truth.Truth.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What a build leaves behind, and what others can do with it. */
@NeedsPosix
class BuildFolderTest {
  @TempDir Path folder;

  @Test
  @Slow
  void cxxMayBeSeveralWordsAndOnlyWhatChangedIsCompiled() throws Exception {
    Path log = folder.resolve("calls.log");
    Path wrapper =
        Sources.write(folder.resolve("wrap.sh"), "echo \"$*\" >> '" + log + "'\nexec c++ \"$@\"\n");
    Map<String, String> variables = Map.of("CXX", "sh " + wrapper, "CXXFLAGS", "-O0");
    Callable<List<String>> build =
        () -> {
          Files.writeString(log, "");
          Commands.krkalcWith(
                  variables,
                  folder.resolve("Game.kcp"),
                  "-I",
                  Commands.CASE_LIBRARY,
                  "-o",
                  folder.resolve("out"))
              .succeeded();
          return Files.readAllLines(log);
        };
    Sources.game(folder, "$Int(1);");
    assertThat(build.call().toString()).contains("core.cpp");
    assertThat(build.call()).isEmpty();
    Sources.game(folder, "$Int(2);");
    assertThat(build.call().stream().filter(call -> call.contains(" -c ")).toList()).hasSize(1);
    Files.delete(folder.resolve("out/Game"));
    assertThat(build.call().toString()).doesNotContain(" -c ");
    assertThat(Commands.execute(folder, folder.resolve("out/Game")).lines()).containsExactly("2");
  }

  @Test
  void awkwardPathsStayTextInAnyLocale() throws IOException {
    // The shell makes the names, so that this JVM's own locale does not matter.
    Sources.game(folder, "int[] none; none[0] = 1;");
    String script =
        "d=$(printf 'k\\305\\257\\305\\210 \"$x\" ??('); mkdir \"$d\"; mv Game.kcp"
            + " \"$d/-it's.kcp\"; \"$0\" run \"$d\"/*.kcp -I \"$1\" -o \"$d/out\"; status=$?; rm -r"
            + " \"$d\"; exit $status";
    Result result =
        Commands.executeWith(
            Map.of("LC_ALL", "C"),
            "",
            folder,
            "sh",
            "-c",
            script,
            Commands.ROOT.resolve("krkalc"),
            Commands.CASE_LIBRARY);
    assertThat(result.err())
        .startsWith("kůň \"$x\" ??(/-it's.kcp:3: runtime error[index-out-of-range]");
    assertThat(result.status()).isEqualTo(3);
  }
}
