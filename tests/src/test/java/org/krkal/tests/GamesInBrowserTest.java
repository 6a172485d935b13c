package org.krkal.tests;

import static com.google.common.truth.Truth.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.interactions.Actions;

/** Plays the games in {@code krkalc play}, with the browser's own keys and clicks. */
@Slow
@NeedsPosix
class GamesInBrowserTest {
  private static final Path GAMES = Commands.ROOT.resolve("games");
  private static final Pattern CLICK = Pattern.compile("click:(\\d+),(\\d+)");

  @TempDir Path folder;

  @Test
  void cavernIsPlayedWithKeysAndTaps() throws IOException {
    try (Chromium browser = new Chromium();
        Play play = Play.start(folder, GAMES.resolve("cavern/Deluxe.kcp"))) {
      StagePage page = new StagePage(browser, 960, 600);
      browser.driver.get(play.url().toString());
      awaitLabel(page, "1. Mind the gap");
      new Actions(browser.driver).sendKeys(Keys.ARROW_DOWN, "dddddd").perform();
      awaitLabel(page, "Gems 1/1    Moves 7");
      page.moveTo(785, 450).click().perform();
      page.awaitOutput("Solved in 8 moves.");
      awaitLabel(page, "2. Weights");
      awaitLabel(page, "Score 92");
      browser.photograph("cavern");

      new Actions(browser.driver).sendKeys(Keys.F9).perform();
      browser.awaitText("#palette", "Portal");
      browser.use(
          By.cssSelector("input[aria-label=Level]"),
          field -> field.sendKeys(Keys.chord(Keys.CONTROL, "a"), "6", Keys.ENTER));
      browser.click("Begin this level");
      awaitLabel(page, "6. The vault");
      browser.photograph("cavern-inspector");
      assertNothingIsMissing(page);
    }
  }

  /** The solution builds only between waves, so it wins however long each click takes. */
  @Test
  void nightwatchIsWonByClicks() throws IOException, InterruptedException {
    List<String> waves = Files.readAllLines(GAMES.resolve("nightwatch/solution.keys"));
    try (Chromium browser = new Chromium();
        Play play = Play.start(folder, GAMES.resolve("nightwatch/Nightwatch.kcp"))) {
      StagePage page = new StagePage(browser, 960, 600);
      browser.driver.get(play.url().toString());
      awaitLabel(page, "Nightwatch");
      browser.photograph("nightwatch-title");
      click(page, waves.get(0));
      page.awaitOutput("Night falls.");
      play.commandUntilAnswered("speed", 64);
      for (int wave = 1; wave < waves.size(); wave++) {
        click(page, waves.get(wave));
        page.awaitOutput("Wave " + wave + " is over.");
      }
      awaitLabel(page, "Dawn has come");
      browser.photograph("nightwatch-won");
      click(page, waves.get(0));
      awaitLabel(page, "Call wave 1");
      assertNothingIsMissing(page);
    }
  }

  private static void click(StagePage page, String keys) {
    for (MatchResult point : CLICK.matcher(keys).results().toList()) {
      page.moveTo(Integer.parseInt(point.group(1)), Integer.parseInt(point.group(2)))
          .click()
          .perform();
    }
  }

  private static void awaitLabel(StagePage page, String part) {
    page.awaitTrue(
        "[...player.scene.figures.values()].some(figure => figure.text?.includes('%s'))"
            .formatted(part));
  }

  /** The console tells of run-time errors, and of pictures and sounds that cannot be used. */
  private static void assertNothingIsMissing(StagePage page) {
    assertThat(page.output()).doesNotContainMatch("error|picture|sound");
  }
}
