package org.krkal.tests;

import static com.google.common.truth.Truth.assertThat;

import com.google.common.collect.Iterables;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Drives one game from a C host, through the library as each toolchain builds it. */
class EmbeddingTest {
  @TempDir Path folder;
  private Embedding embedding;

  @BeforeEach
  void locate() {
    embedding = new Embedding(folder);
  }

  @Test
  @NeedsPosix
  void aHostRunsTwoWorldsOnTwoThreads() throws IOException {
    embedding.build(Map.of());
    embedding.compileHost("c++", "-ldl", "-o", "host");
    embedding.verifyWith(folder.resolve("out"));
  }

  @Test
  void theManualsHostRunsAsShown() throws IOException {
    Manual.Section example =
        Iterables.find(
            Manual.sections("docs/embedding.md"), section -> section.title().equals("A host"));
    example.writeTo(folder);
    Sources.write(folder.resolve("host.c"), example.texts("c").get(0));
    Map<String, String> path =
        Map.of("PATH", Commands.ROOT + File.pathSeparator + System.getenv("PATH"));
    Result result = Commands.executeWith(path, "", folder, "sh", "-ec", example.texts("sh").get(0));
    assertThat(result.succeeded().out()).isEqualTo(example.texts("text").get(0));
  }

  @Test
  @NeedsLinux
  void theLibraryExportsItsHeaderAndNothingElse() throws IOException {
    Commands.require("nm");
    embedding.build(Map.of());
    List<String> declared =
        Pattern.compile("KRKAL_API [^(;]*?(krkal_\\w+)\\(")
            .matcher(Files.readString(folder.resolve("out/krkal-runtime/krkal/krkal.h")))
            .results()
            .map(function -> function.group(1))
            .toList();
    Result exported =
        Commands.execute(
            folder, "nm", "-D", "--defined-only", Embedding.libraryIn(folder.resolve("out")));
    assertThat(
            exported.succeeded().lines().stream()
                .map(line -> line.replaceFirst(".* ", ""))
                .toList())
        .containsExactlyElementsIn(declared);
  }

  @ParameterizedTest
  @ValueSource(strings = {"g++", "clang++"})
  @Slow
  void theSourcesBuildWithCmakeSomewhereElse(String compiler) throws IOException {
    Commands.require("cmake");
    Commands.require(compiler);
    embedding.build(Map.of(), "--emit-only");
    embedding.compileHost(compiler, "-ldl", "-o", "host");
    Path elsewhere = Files.move(folder.resolve("out"), folder.resolve("some where else"));
    Commands.execute(
            elsewhere,
            "cmake",
            "-B",
            "b",
            "-DCMAKE_CXX_COMPILER=" + compiler,
            "-DCMAKE_BUILD_TYPE=None")
        .succeeded();
    Commands.execute(elsewhere, "cmake", "--build", "b").succeeded();
    embedding.verifyWith(elsewhere);
    assertThat(Commands.execute(folder, elsewhere.resolve("b/Embedded")).succeeded().out())
        .startsWith("rolled ");
  }

  @Test
  @Slow
  void mingwBuildsADllThatRunsUnderWine() throws IOException {
    Wine.require();
    embedding.build(Wine.MINGW);
    embedding.compileHost(Wine.COMPILER, "-static", "-o", "host.exe");
    Embedding.verify(Wine.run(folder, "host.exe", "out\\Embedded.dll"));
    assertThat(Wine.run(folder, "out/Embedded.exe").succeeded().out()).startsWith("rolled ");
  }
}
