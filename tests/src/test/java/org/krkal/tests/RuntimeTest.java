package org.krkal.tests;

import static com.google.common.truth.Truth.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The C++ runtime by itself, and what the generator assumes about it. */
class RuntimeTest {
  private static final Path RUNTIME = Commands.ROOT.resolve("krkal-runtime");

  @TempDir Path folder;

  @Test
  @Slow
  void itBuildsWithCmakeAloneAndPassesItsUnitTests() throws IOException {
    Commands.require("cmake");
    Commands.execute(folder, "cmake", "-S", RUNTIME, "-B", ".", "-DCMAKE_BUILD_TYPE=None")
        .succeeded();
    Commands.execute(folder, "cmake", "--build", ".").succeeded();
    int suites = Sources.below(RUNTIME.resolve("src/test/cpp"), "_test.cpp").size();
    assertThat(Commands.execute(folder, "ctest", "--output-on-failure").out())
        .contains("100% tests passed, 0 tests failed out of " + suites);
  }

  @Test
  void aConstantThatChangesOnlyInTheRuntimeStopsTheBuild() throws IOException {
    Commands.krkalc(
            Sources.game(folder, ""), "-I", Commands.CASE_LIBRARY, "--emit-only", "-o", folder)
        .succeeded();
    change("objects.h", "kFirstVariableOffset = 12", "kFirstVariableOffset = 16");
    change("metadata.h", "kClassKind = 7", "kClassKind = 8");
    change("base.h", "using Char = char16_t", "using Char = char32_t");
    Result result =
        Commands.execute(
            folder,
            "c++",
            "-std=c++17",
            "-fsyntax-only",
            "-Ikrkal-runtime",
            "krkal-generated/tables.cpp");
    assertThat(result.status()).isNotEqualTo(0);
    assertThat(result.err()).contains("kFirstVariableOffset == 12");
    assertThat(result.err()).contains("kClassKind == 7");
    assertThat(result.err()).contains("sizeof(Char) <= 2");
  }

  private void change(String header, String before, String after) throws IOException {
    Path file = folder.resolve("krkal-runtime/krkal").resolve(header);
    Files.writeString(file, Files.readString(file).replace(before, after));
  }
}
