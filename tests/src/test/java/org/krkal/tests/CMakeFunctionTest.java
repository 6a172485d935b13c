package org.krkal.tests;

import static com.google.common.truth.Truth.assertThat;

import com.google.common.collect.Iterables;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** {@code krkal_add_game}, with the manual's game, host and {@code CMakeLists.txt}. */
@Slow
@NeedsPosix
class CMakeFunctionTest {
  private static final String STEP = "Compiling the Krkal C";

  @TempDir Path scratch;
  private Path folder;

  private static Manual.Section section(String title) throws IOException {
    return Iterables.find(Manual.sections("docs/embedding.md"), each -> each.title().equals(title));
  }

  private Result build() {
    return Commands.execute(folder, "cmake", "--build", "b", "--parallel", "2");
  }

  private String runHost() {
    return Commands.execute(folder, folder.resolve("b/host")).succeeded().out();
  }

  @ParameterizedTest
  @ValueSource(strings = {"Unix Makefiles", "Ninja"})
  void oneBuildFollowsEachEdit(String generator) throws IOException {
    Commands.require("cmake");
    Commands.require("make");
    Commands.require("ninja");
    folder = scratch.resolve("my engine");
    Path project = section("A host").writeTo(folder);
    Sources.write(folder.resolve("host.c"), section("A host").texts("c").get(0));
    Sources.write(
        folder.resolve("CMakeLists.txt"), section("krkalc as a build step").texts("cmake").get(0));
    String function = "-Dkrkalc_DIR=" + Commands.ROOT.resolve("dist/src/share/cmake/krkalc");
    Commands.executeWith(
            Map.of("CMAKE_GENERATOR", generator), "", folder, "cmake", "-B", "b", function)
        .succeeded();
    build().succeeded();
    assertThat(runHost()).isEqualTo("120\n");
    assertThat(build().succeeded().out()).doesNotContain(STEP);

    String original = Files.readString(project);
    Path part = folder.resolve("a part.kc");
    String bonus =
        "#head { version 1000_0000_0000_0002; }\n"
            + "class Bonus { static extern direct int $Get() { return %d; } }";
    Sources.write(part, bonus.formatted(1));
    Sources.write(
        project,
        original
            .replace("0001;", "0001; include \"a part.kc\" 1000_0000_0000_0002;")
            .replace("+= amount", "+= amount + $Get()"));
    build().succeeded();
    assertThat(runHost()).isEqualTo("121\n");
    Sources.write(part, "nonsense");
    assertThat(build().status()).isNotEqualTo(0);
    Sources.write(part, bonus.formatted(2));
    build().succeeded();
    assertThat(runHost()).isEqualTo("122\n");

    Files.delete(part);
    Sources.write(project, original);
    build().succeeded();
    assertThat(runHost()).isEqualTo("120\n");
  }
}
