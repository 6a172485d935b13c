package org.krkal.tests;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.krkal.filesystem.AtomicFiles;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.interactions.Actions;

@NeedsPosix
class PlayTest {
  private static final Path GAMES = Commands.ROOT.resolve("games");
  private static final String SQUARE =
      "<svg xmlns='http://www.w3.org/2000/svg' width='9' height='9'>"
          + "<rect width='9' height='9' fill='rgb(COLOUR)'/></svg>";
  private static final String COLOUR_OF_MAP =
      "return document.getElementById('map').getContext('2d')"
          + ".getImageData(20, 20, 1, 1).data.slice(0, 3).join()";

  @TempDir Path folder;

  private Path toy() throws IOException {
    return Files.copy(Commands.ROOT.resolve("tests/playing/Toy.kcp"), folder.resolve("Toy.kcp"));
  }

  private static void edit(Path file, String before, String after) throws IOException {
    AtomicFiles.writeIfChanged(file, Files.readString(file).replace(before, after).getBytes(UTF_8));
  }

  private static void clickMap(Chromium page, int right) {
    page.use(
        By.id("map"),
        map -> new Actions(page.driver).moveToElement(map, right, 0).click().perform());
  }

  @Test
  void onlyItsOwnPageGetsInAndOnlyAssetsGetOut() throws IOException {
    Sources.write(folder.resolve("game/art/toy.svg"), "<svg/>");
    Sources.write(folder.resolve("game/step.ogg"), "");
    Sources.write(folder.resolve("outside.svg"), "<svg/>");
    Path project = Files.move(toy(), folder.resolve("game/Toy.kcp"));
    Files.createSymbolicLink(folder.resolve("game/link.svg"), project);
    try (Play play = Play.start(folder, project)) {
      String page = play.url().getPath();
      String host = "Host: " + play.url().getAuthority();
      assertThat(play.statusOf(page, host)).isEqualTo(200);
      assertThat(play.statusOf(page + "images/TOY.svg", host)).isEqualTo(200);
      assertThat(play.statusOf(page + "assets/step.ogg", host)).isEqualTo(200);
      assertThat(play.statusOf(page + "player/draw/renderer.js", host)).isEqualTo(200);
      assertThat(play.statusOf("/", host)).isEqualTo(403);
      assertThat(play.statusOf(page, "Host: other.invalid")).isEqualTo(403);
      assertThat(play.statusOf(page, host, "Origin: http://other.invalid")).isEqualTo(403);
      assertThat(play.statusOf(page + "command", host)).isEqualTo(405);
      for (String path :
          List.of(
              "images/Toy.kcp",
              "images/..%2Foutside.svg",
              "images/link.svg",
              "assets/Toy.kcp",
              "assets/../outside.svg",
              "player/../../Assets.class",
              "../Toy.kcp")) {
        assertWithMessage("%s", path).that(play.statusOf(page + path, host)).isEqualTo(404);
      }
    }
  }

  @Test
  void aTurnThatNeverEndsCanBeRestarted() throws IOException, InterruptedException {
    try (Play play = Play.start(folder, toy())) {
      assertThat(play.command("call", 0, "$Game.Spin").path("error").asText()).contains("busy");
      assertThat(play.commandUntilAnswered("restart").has("error")).isFalse();
      // The toy's @MapPlaced waits for the first turn, which the clock may not have run yet.
      assertThat(play.commandUntilAnswered("step").has("error")).isFalse();
      assertThat(play.commandUntilAnswered("inspect", 1).at("/object/messageCount").asInt())
          .isEqualTo(1);
    }
  }

  @Test
  @Slow
  void aPersonEditsTheWorldAndThenItsRules() throws IOException {
    Path source = toy();
    try (Chromium page = new Chromium();
        Play play = Play.start(folder, source)) {
      page.driver.get(play.url().toString());
      editObject(page);
      placeSaveAndLoad(page);

      page.click("Statics");
      page.click("Fail");
      page.awaitText("#console", "ticks = 1 / (ticks - ticks);");
      edit(source, "\" squeaks\"", "squeal");
      page.awaitText("#problems", "error[undeclared-name]");
      page.photograph("play-problem");
      edit(source, "label + squeal", "\"squeals\"");
      page.awaitText("#console", "the world goes on with the new code");
      clickMap(page, 0);
      page.click("Squeeze");
      page.awaitText("#console", "squeals 719");

      page.click("Statics");
      page.click("Crash");
      page.awaitText("#state", "crashed");
      page.click("Restart");
      page.awaitText("#clock", "turn 0 ");
      page.click("Step");
      page.awaitText("#clock", "turn 1 ");
    }
  }

  private static void editObject(Chromium page) {
    page.awaitText("#clock", "1 in the map");
    page.click("Pause");
    clickMap(page, 0);
    page.awaitText("#browser", "<i>Toy</i> #1");
    page.awaitText("#browser", "Later · at 100000.00 s");
    assertThat(page.driver.findElements(By.cssSelector("input[aria-label=fixed]"))).isEmpty();
    page.use(By.xpath("//option[.='Green']"), option -> option.click());
    page.click("2 elements");
    page.use(
        By.cssSelector("input[aria-label='1']"),
        field -> field.sendKeys(Keys.chord(Keys.CONTROL, "a"), "9", Keys.ENTER));
    page.click("Squeeze");
    page.awaitText("#console", "<img src=x onerror=alert(1)> squeaks 719");
  }

  private static void placeSaveAndLoad(Chromium page) {
    page.click("Save");
    page.awaitText("#console", "saved to Toy.save");
    page.click("<i>Toy</i>");
    clickMap(page, 72);
    page.awaitText("#clock", "2 in the map");
    page.click("Load");
    page.awaitText("#clock", "1 in the map");
    page.click("Remove");
    clickMap(page, 0);
    page.awaitText("#clock", "0 in the map");
    page.click("Load");
    page.click("Collect");
    page.awaitText("#notice", "KiB are live");
    page.click("Inspect");
  }

  @Test
  @Slow
  void thePageFollowsPicturesCellsAndAddedFiles() throws IOException {
    Path source =
        Files.copy(Commands.ROOT.resolve("tests/playing/Pile.kcp"), folder.resolve("Pile.kcp"));
    Path header = Sources.write(folder.resolve("rules.h"), "#define RULE 1\n");
    try (Chromium page = new Chromium();
        Play play = Play.start(folder, source, "--add", "rules.h")) {
      page.driver.get(play.url().toString());
      page.awaitText("#console", "cannot find the picture \"lid\"");
      Path picture = Sources.write(folder.resolve("lid.svg"), "no picture");
      page.awaitText("#console", "the picture \"lid\" is damaged");
      for (String colour : List.of("255,0,0", "0,0,255")) {
        Sources.write(picture, SQUARE.replace("COLOUR", colour));
        page.await(colour, () -> page.driver.executeScript(COLOUR_OF_MAP).equals(colour));
      }

      clickMap(page, 0);
      page.awaitText("#cell", "Lid");
      page.click("Remove");
      clickMap(page, 0);
      page.await(
          "only the crate is left",
          () -> {
            String cell = page.text("#cell");
            return cell.contains("Crate") && !cell.contains("Lid");
          });

      edit(header, "1", "2");
      page.awaitText("#console", "rule 2");
    }
  }

  @Test
  @Slow
  void theReferenceCanBeSearchedFromDisk() {
    try (Chromium page = new Chromium()) {
      Commands.krkalc(GAMES.resolve("cavern/Cavern.kcp"), "--backend", "html", "-o", folder)
          .succeeded();
      page.driver.get(folder.resolve("index.html").toUri().toString());
      page.use(By.id("search"), box -> box.sendKeys("bomb", Keys.ENTER));
      page.awaitText("figure", "$Explosive");
    }
  }
}
