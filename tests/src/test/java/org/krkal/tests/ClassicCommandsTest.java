package org.krkal.tests;

import static com.google.common.truth.Truth.assertThat;
import static org.krkal.tests.Commands.krkalc;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.krkal.classic.testing.Cellar;
import org.krkal.classic.testing.Installation;
import org.krkal.classic.testing.StoredLevel;
import org.krkal.filesystem.internal.FileStamp;
import org.openqa.selenium.Keys;
import org.openqa.selenium.interactions.Actions;

/** The ways from a folder in the formats of Krkal 2 to a running level. */
@Slow
class ClassicCommandsTest {
  private static final String OTHER_SCRIPT = "twins_CE11_A200_0000_0002.kc";

  @TempDir Path folder;
  private Installation game;
  private Path corridor;

  @BeforeEach
  void install() throws IOException {
    game = Cellar.install(folder.resolve("game"));
    corridor = game.write(Cellar.corridor());
  }

  private static StoredLevel yard(int wallColumn) {
    StoredLevel level = Cellar.emptyLevel("(02)Yard", "C022_1D02_0000_0002");
    level.add("Wall").at(wallColumn, 0);
    return level;
  }

  private void addOtherScript(String code) throws IOException {
    game.write(
        Installation.GAME + OTHER_SCRIPT,
        "#head\nversion CE11_A200_0000_0002\ninclude "
            + Cellar.SCRIPT_FILE
            + "\n#endhead\n"
            + code);
    game.write(Cellar.emptyLevel("Twins", "C022_1D02_0000_0003").script("$GAME$/" + OTHER_SCRIPT));
  }

  private static List<String> stampsBelow(Path top) throws IOException {
    try (Stream<Path> files = Files.walk(top)) {
      return files.map(file -> file + " " + FileStamp.of(file).text()).sorted().toList();
    }
  }

  @Test
  void levelsShareOneBuildThatFollowsTheGamesFiles() throws IOException {
    Path yard = game.write(yard(2));
    Path output = folder.resolve("out");
    CompletableFuture<Result> rival =
        CompletableFuture.supplyAsync(
            () -> Commands.launch(folder, "run", yard, "-o", output, "--turns", 0));
    Commands.launch(folder, "build", corridor, "-o", output, "--deny-warnings").succeeded();
    rival.join().succeeded();
    Path executable = Commands.executable(Path.of(Cellar.SCRIPT_FILE), output);
    Path keys = Files.writeString(folder.resolve("keys"), "ArrowRight*60");
    Result alone =
        Commands.execute(
            folder, executable, "--fast", "--keys", keys, "--turns", 99, "--", "--report", 0);
    assertThat(alone.succeeded().out()).contains("\"won\": true");

    List<String> scripts = stampsBelow(output.resolve("krkal2-project/scripts"));
    assertThat(report(yard, output)).contains("[80, 0, 0]");
    game.write(yard(3));
    assertThat(report(yard, output)).contains("[120, 0, 0]");
    assertThat(stampsBelow(output.resolve("krkal2-project/scripts"))).isEqualTo(scripts);

    Files.delete(game.top().resolve(Installation.GAME + Cellar.SCRIPT_FILE));
    assertThat(krkalc("build", yard, "-o", output).err()).contains("which is missing");
  }

  private String report(Path level, Path output) {
    return Commands.launch(level, "run", "-o", output, "--turns", 0, "--", "--report", 0)
        .succeeded()
        .out();
  }

  @Test
  void fromInsideTheGameTheBuildGoesToTheCache() throws IOException {
    List<String> before = stampsBelow(game.top());
    Path cache = folder.resolve("cache");
    Result result =
        Commands.executeWith(
            Map.of("KRKALC_CACHE", cache.toString()),
            "",
            corridor.getParent(),
            Commands.ROOT.resolve("krkalc"),
            "build",
            corridor.getFileName() + "/",
            "--emit-only");
    assertThat(result.succeeded().err()).contains(cache.toString());
    assertThat(stampsBelow(game.top())).isEqualTo(before);
  }

  @Test
  void migrateWritesAProjectForEachScript() throws IOException {
    addOtherScript("objectname Twin;\ndepend Hero << Twin;\nobject Twin { int age; }\n");
    Path project = folder.resolve("project");
    assertThat(krkalc("migrate", game.top(), "-o", project).succeeded().out()).contains("2 levels");
    // With a subclass, the hero's bodies need guards.
    assertThat(Files.readString(project.resolve("scripts/" + OTHER_SCRIPT)))
        .contains("cellar.2_" + Cellar.VERSION);
    krkalc("check", project.resolve(OTHER_SCRIPT + "p"), "--deny-warnings").succeeded();
    krkalc("fmt", project, "--check").succeeded();

    Path edited = Files.writeString(project.resolve(Cellar.SCRIPT_FILE + "p"), "mine");
    assertThat(krkalc("migrate", corridor, "-o", project).err()).contains("--force");
    assertThat(Files.readString(edited)).isEqualTo("mine");
  }

  @Test
  void aPlayerChoosesAndWinsALevelWhichIsRemembered() throws IOException {
    addOtherScript("object {\n");
    List<String> before = stampsBelow(game.top());
    Path data = Files.createDirectory(folder.resolve("data"));
    try (Chromium browser = new Chromium();
        Play play =
            Play.start(folder, game.top(), "--", "--data", data.toString(), "--language", "en")) {
      StagePage page = new StagePage(browser, 1024, 768);
      browser.driver.get(play.url().toString());
      awaitLabel(page, "Levels won: 0 / 2");
      new Actions(browser.driver).sendKeys(Keys.TAB, Keys.ENTER).perform();
      awaitLabel(page, "its script has errors");

      new Actions(browser.driver).sendKeys(Keys.TAB, Keys.ENTER).perform();
      page.awaitTrue("[...player.scene.figures.values()].some(each => each.kind === 'sprite')");
      new Actions(browser.driver).keyDown(Keys.ARROW_RIGHT).perform();
      awaitLabel(page, "Victory!");
      new Actions(browser.driver).keyUp(Keys.ARROW_RIGHT).perform();
      awaitLabel(page, "Levels won: 1 / 2");
      browser.photograph("krkal2-chooser");
    }
    assertThat(Files.readAllLines(data.resolve("progress.txt")))
        .contains("won C022_1D02_0000_0001");
    assertThat(stampsBelow(game.top())).isEqualTo(before);
  }

  private static void awaitLabel(StagePage page, String part) {
    page.awaitTrue(
        "[...player.scene.figures.values()].some(each => each.text.includes('" + part + "'))");
  }
}
