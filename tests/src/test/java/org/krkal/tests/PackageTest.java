package org.krkal.tests;

import static com.google.common.truth.Truth.assertThat;

import com.google.common.collect.Iterables;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.krkal.filesystem.FileFinder;

/** Installs the archive as a user does. */
@NeedsPosix
class PackageTest {
  @TempDir Path folder;

  /** The JDK that runs the tests, and any newer one that is installed beside it. */
  static List<Path> jdks() throws IOException {
    Path own = Path.of(System.getProperty("java.home")).toRealPath();
    Set<Path> found = new LinkedHashSet<>(List.of(own));
    for (Path release : FileFinder.below(own.getParent(), 2)) {
      if (release.endsWith("release")
          && Pattern.compile("JAVA_VERSION=\"[2-9]\\d").matcher(Files.readString(release)).find()) {
        found.add(release.getParent().toRealPath());
      }
    }
    return List.copyOf(found);
  }

  private Path install() throws IOException {
    Path archive =
        Iterables.getOnlyElement(Sources.below(Commands.ROOT.resolve("dist/target"), ".tar.gz"));
    Path home = Files.createDirectories(folder.resolve("my programs"));
    Commands.execute(home, "tar", "xzf", archive, "--strip-components=1").succeeded();
    Commands.execute(home, "chmod", "-R", "a-w", ".").succeeded();
    Files.createSymbolicLink(
        Files.createDirectories(folder.resolve("bin")).resolve("krkalc"),
        Path.of("../my programs/bin/krkalc"));
    return home;
  }

  private Result shell(String shell, Path jdk, String script) {
    Map<String, String> variables =
        Map.of(
            "PATH",
            folder.resolve("bin") + File.pathSeparator + System.getenv("PATH"),
            "JAVA_HOME",
            jdk.toString());
    return Commands.executeWith(variables, "", folder, shell, "-ec", script).succeeded();
  }

  @ParameterizedTest
  @MethodSource("jdks")
  @Slow
  void aReadOnlyCopyMakesAndRunsAProjectThroughALinkOnThePath(Path jdk) throws IOException {
    Path home = install();
    List<Path> installed = Sources.below(home, "");
    Result result =
        shell(
            "sh",
            jdk,
            "krkalc --version; krkalc new Maze >/dev/null 2>&1; cd Maze; krkalc run Maze.kcp"
                + " --fast");
    assertThat(result.lines().get(0)).matches("krkalc \\d+\\.\\d+\\.\\d+");
    assertThat(result.lines().size()).isGreaterThan(1);
    assertThat(result.err()).isEmpty();
    assertThat(folder.toFile().list()).asList().containsExactly("bin", "my programs", "Maze");
    assertThat(installed).contains(home.resolve("bin/krkalc.cmd"));
    assertThat(installed).contains(home.resolve("share/cmake/krkalc/krkalc-config.cmake"));
    assertThat(Sources.below(home, "")).isEqualTo(installed);
  }

  @Test
  void theArchiveHoldsAllThatItsManualLinksTo() throws IOException {
    Path home = install();
    for (Path page : ManualLinksTest.pagesBelow(home).toList()) {
      ManualLinksTest.verifyLinks(page);
    }
    assertThat(Sources.below(home, ""))
        .containsAtLeast(
            home.resolve("editors/vscode/package.json"),
            home.resolve("editors/vscode/src/extension.js"),
            home.resolve("games/unity/krkal-folders.txt"));
    assertThat(Files.readString(home.resolve("lib/prepare.cmd"))).startsWith("@echo off\r\n");
  }

  @Test
  @Slow
  void theShellCompletesOptions() throws IOException {
    Commands.require("bash");
    install();
    String script =
        """
        set +e
        . 'my programs/share/completion.bash'
        COMP_LINE='krkalc run --rel' COMP_WORDS=(krkalc run --rel) COMP_CWORD=2
        _complete_krkalc
        echo "${COMPREPLY[@]}"
        """;
    assertThat(shell("bash", jdks().get(0), script).lines()).containsExactly("--release");
  }
}
