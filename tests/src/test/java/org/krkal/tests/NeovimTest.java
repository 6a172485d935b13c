package org.krkal.tests;

import static com.google.common.truth.Truth.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class NeovimTest {
  @Test
  void theShippedLinesGiveDiagnosticsAndDefinitions(@TempDir Path folder) throws IOException {
    Commands.require("nvim");
    Sources.copyTree(Commands.ROOT.resolve("tests/editing"), folder);
    Result result =
        Commands.executeWith(
            Map.of(
                "PATH",
                Commands.ROOT + File.pathSeparator + System.getenv("PATH"),
                "XDG_CACHE_HOME",
                folder.toString()),
            "",
            folder,
            "nvim",
            "--headless",
            "-n",
            "-i",
            "NONE",
            "-u",
            Commands.ROOT.resolve("editors/neovim/krkal.lua"),
            "parts/Door.kc",
            "-S",
            Commands.ROOT.resolve("tests/src/test/lua/edit.lua"));
    assertThat(result.succeeded().lines())
        .containsExactly("undeclared-name at 9", "Game.kcp:9")
        .inOrder();
  }
}
