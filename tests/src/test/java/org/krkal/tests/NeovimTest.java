package org.krkal.tests;

import static com.google.common.truth.Truth.assertThat;

import com.google.common.collect.ImmutableList;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Types in the Neovim that is on PATH. The keys are in {@code edit.lua}. */
class NeovimTest {
  private static final ImmutableList<String> DOTTED_NAMES =
      ImmutableList.of(
          "$Thing.weight", "@Math.Random", "@Math", "$Thing", "this->$Thing.weight", "this->$Push");

  /** Neovim turns on its colours after it reads {@code init.lua}, and before it reads plug-ins. */
  @ParameterizedTest
  @ValueSource(strings = {"plugin/krkal.lua", "init.lua"})
  void theShippedFileGivesColoursDiagnosticsCompletionAndDefinitions(
      String place, @TempDir Path folder) throws IOException {
    Commands.require("nvim");
    Path project = folder.resolve("můj projekt");
    Sources.copyTree(Commands.ROOT.resolve("tests/editing"), project);
    // A crowded machine may need longer to start the server than a person would wait.
    Sources.write(
        folder.resolve("nvim").resolve(place),
        Files.readString(Commands.ROOT.resolve("editors/neovim/krkal.lua"))
            .replaceFirst("PATIENCE_MS = \\d+", "PATIENCE_MS = 120000"));
    Result result =
        Commands.executeWith(
            Map.of(
                "PATH", Commands.ROOT + File.pathSeparator + System.getenv("PATH"),
                "XDG_CONFIG_HOME", folder.toString(),
                "XDG_CACHE_HOME", folder.toString(),
                "XDG_DATA_HOME", folder.toString(),
                "XDG_STATE_HOME", folder.toString()),
            "",
            project,
            "nvim",
            "--headless",
            "-n",
            "-i",
            "NONE",
            "parts/Door.kc",
            "-S",
            Commands.ROOT.resolve("tests/src/test/lua/edit.lua"));
    assertThat(result.succeeded().lines())
        .containsExactlyElementsIn(
            ImmutableList.<String>builder()
                .add("PreProc Number Statement Type Comment Identifier Number -")
                .add("angle")
                .add("undeclared-name at 9")
                .addAll(DOTTED_NAMES)
                .add("$Thing.weight")
                .add("this->$Push(force = 1);")
                .add("$Thing$ED17_0000_0000_0001.weight$ED17_0000_0000_0001")
                .add("$Thing.weight")
                .addAll(DOTTED_NAMES)
                .add("Game.kcp:9 in krkal")
                .build())
        .inOrder();
  }
}
