package org.krkal.tests;

import static com.google.common.truth.Truth.assertThat;

import com.google.common.base.Splitter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.interactions.PointerInput;

/** A game with a stage in the page. The parts share one build and one browser, for their cost. */
@NeedsPosix
@Slow
class StagePageTest {
  private static final Path PLAYING = Commands.ROOT.resolve("tests/playing");
  private static final int BACKGROUND = 0x102030;

  @TempDir Path folder;

  private Chromium browser;
  private StagePage page;
  private Play play;

  @Test
  void aGameIsSeenHeardAndPlayed() throws IOException, InterruptedException {
    Path source = Files.copy(PLAYING.resolve("Gallery.kcp"), folder.resolve("Gallery.kcp"));
    GalleryAssets.write(folder);
    try (Chromium opened = new Chromium();
        Play started = Play.start(folder, source)) {
      browser = opened;
      play = started;
      page = new StagePage(browser, 400, 300);
      browser.driver.manage().timeouts().scriptTimeout(Duration.ofMinutes(3));
      browser.driver.get(play.url().toString());
      figuresAreDrawn();
      keysAndPointerReachTheGame();
      soundsPlayAndBadAssetsAreReported();
      theInspectorShowsFiguresAndPicksPlaces();
      tilesMeetAtAnyScale();
      lightFalls();
      troubleIsSeenOverTheGame(source);
      assertThat(
              browser
                  .driver
                  .executeScript(Files.readString(PLAYING.resolve("motion.js")) + "return check();")
                  .toString())
          .isEqualTo("[]");
    }
  }

  private void call(String method) throws IOException, InterruptedException {
    play.command("call", 0, "$Game." + method);
  }

  private void figuresAreDrawn() throws IOException, InterruptedException {
    int[][] expected = {
      {20, 20, 0xFF0000}, // upright
      {70, 20, 0x0000FF}, // turned
      {120, 20, 0x00FF00}, // flipped
      {180, 30, 0x804020}, // tinted
      {230, 30, 0x888F97}, // half opaque
      {263, 13, 0xFFFFFF}, // scaled
      {316, 30, 0xFFFFFF}, // the tip of a diamond
      {323, 13, BACKGROUND},
      {40, 90, 0xFF0000}, // the higher order
      {60, 90, 0x0000FF}, // the later of equals
      {130, 90, 0xFFFFFF}, // a disc
      {112, 72, BACKGROUND},
      {172, 82, 0xFF00FF}, // the size of a viewBox
      {172, 77, BACKGROUND},
      {280, 90, 0x808080}, // a JPEG
      {340, 90, 0x00FF00}, // the end of an animation
      {16, 176, 0xFFFFFF}, // the map
      {5, 290, 0xFFFF00},
    };
    for (int[] point : expected) {
      page.awaitColour(point[0], point[1], point[2]);
    }
    assertThat(browser.driver.findElement(By.id("console")).isDisplayed()).isFalse();
    assertThat(
            page.evaluate("player.scene.ordered.find(f => f.text).layout.lines.map(l => l.text)"))
        .isEqualTo("[Wrapped, letters, <b>]");
    browser.photograph("stage-figures");

    call("Move");
    page.awaitColour(120, 220, 0xFF0000);
    page.awaitColour(20, 20, BACKGROUND);
    page.awaitColour(80, 176, 0xFFFFFF);
    page.awaitColour(16, 176, BACKGROUND);
  }

  private void keysAndPointerReachTheGame() throws IOException, InterruptedException {
    // On a French keyboard, with Shift pressed in between.
    browser.driver.executeCdpCommand(
        "Input.dispatchKeyEvent", Map.of("type", "keyDown", "key", "a", "code", "KeyQ"));
    page.awaitOutput("down a at Q");
    browser.driver.executeCdpCommand(
        "Input.dispatchKeyEvent", Map.of("type", "keyUp", "key", "A", "code", "KeyQ"));
    page.awaitOutput("up a");

    new Actions(browser.driver).keyDown(Keys.TAB).perform();
    page.awaitOutput("down Tab");
    play.commandUntilAnswered("restart");
    page.awaitOutput("down Tab|down Tab");
    page.evaluate("dispatchEvent(new Event('blur'))");
    page.awaitOutput("up Tab");
    new Actions(browser.driver).keyUp(Keys.TAB).perform();

    page.moveTo(page.moveTo(105, 205).clickAndHold(), -25, 55).release().perform();
    page.awaitOutput("press 0 at 10,20|release 0 at -2,5");
    page.moveTo(55, 65).contextClick().perform();
    page.awaitOutput("press 2 at 5,6|release 2 at 5,6");
    Actions finger =
        new Actions(browser.driver).setActivePointer(PointerInput.Kind.TOUCH, "finger");
    page.moveTo(finger, 305, 255).click().perform();
    page.awaitOutput("press 0 at 30,25|release 0 at 30,25");
  }

  private void soundsPlayAndBadAssetsAreReported() throws IOException, InterruptedException {
    page.evaluate(
        """
        (window.links = [], AudioNode.prototype.connect = new Proxy(AudioNode.prototype.connect, {
          apply: (connect, from, [to]) => (links.push({ from, to }), connect.call(from, to)),
        }), true)
        """);
    call("MakeNoise");
    page.awaitTrue("player.sound.tune.source.loop && player.sound.output.music.gain.value > 0.9");
    // Again, since an effect is left out if its file is slow to arrive.
    browser.await(
        "an effect at the left",
        () -> {
          page.evaluate("player.keys.connection.ask('call', 0, '$Game.MakeNoise')");
          return page.evaluate(
                  "links.some(l => l.from.gain?.value == 0.5 && l.to.pan?.value == -1)")
              .equals("true");
        });
    browser.click("Mute");
    page.awaitTrue("player.sound.output.music.gain.value < 0.01");
    for (String report :
        List.of(
            "the sound \"noise\" is damaged",
            "cannot find the sound \"silence\"",
            "cannot find the picture \"nothing\"")) {
      page.awaitOutput(report);
      assertThat(Splitter.on(report).splitToList(page.output())).hasSize(2);
    }
  }

  private void theInspectorShowsFiguresAndPicksPlaces() throws IOException {
    new Actions(browser.driver).sendKeys(Keys.F9).perform();
    browser.awaitText("#browser", "Home");
    page.awaitTrue("player.renderer.canvas.clientHeight <= player.element.clientHeight + 1");
    pick("Home");
    page.moveTo(105, 205).click().perform();
    awaitFields("homeX,homeY", 10, "10,20");
    pick("Door");
    page.moveTo(105, 205).click().perform();
    awaitFields("doorX,doorY,doorZ", 1, "3,6,7");
    pick("Yard");
    page.moveTo(page.moveTo(175, 145).clickAndHold(), 45, 110).release().perform();
    awaitFields("left,top,right,bottom", 1, "1,3,5,4");
    page.awaitColour(170, 140, 0x234464);
    browser.photograph("stage-inspector");

    browser.click("Inspect");
    page.moveTo(65, 95).click().perform();
    browser.awaitText("#browser h3", "Rectangle");
    browser.awaitText("#cell", "At this point");
    browser.click("Play");
    page.moveTo(75, 95).click().perform();
    page.awaitOutput("release 0 at 7,9");
    assertThat(page.output()).doesNotContain("at 6,9");
    browser.click("Game alone");
    page.awaitColour(170, 140, BACKGROUND);
  }

  private void pick(String group) {
    browser.use(By.cssSelector("button[title='Pick " + group + "']"), button -> button.click());
  }

  private void awaitFields(String labels, int unit, String values) {
    page.awaitTrue(
        """
        '%s'.split(',').map(label => document.querySelector(`input[aria-label=${label}]`).value)
            .map(value => Math.floor(value / %d)).join() === '%s'
        """
            .formatted(labels, unit, values));
  }

  private void tilesMeetAtAnyScale() throws IOException, InterruptedException {
    call("Tile");
    browser.driver.executeCdpCommand(
        "Emulation.setDeviceMetricsOverride",
        Map.of("width", 500, "height", 700, "deviceScaleFactor", 1.5, "mobile", false));
    page.awaitTrue("player.renderer.canvas.width === 750");
    page.awaitTrue(
        "player.renderer.context.getImageData(0, 0, 750, 520).data.every(byte => byte === 255)");
    page.awaitColour(5, 290, 0xFFFF00);
    page.awaitColour(160, 280, 0xFF0000); // No edge of a picture takes on the opposite one.
    browser.driver.executeCdpCommand("Emulation.clearDeviceMetricsOverride", Map.of());
    play.commandUntilAnswered("restart");
  }

  /** The colours are worked out from the formula in docs/architecture.md. */
  private void lightFalls() throws IOException, InterruptedException {
    call("Darken");
    page.awaitColour(390, 290, 0x202020);
    page.awaitColour(100, 150, 0xA06020);
    page.awaitColour(50, 150, 0x805020);
    page.awaitColour(10, 10, 0x808080);

    call("RaiseRoofs");
    page.awaitColour(390, 290, 0x202060);
    page.awaitColour(290, 50, 0x323297);
    page.awaitColour(310, 50, 0x32324F);
    page.awaitColour(310, 65, 0x32964F);
    page.awaitColour(290, 110, 0x323297);
    page.awaitColour(310, 95, 0x32964F);
    page.awaitColour(140, 150, 0xC27A97);
    page.awaitColour(160, 150, 0x32324F);

    call("CoverRoof");
    page.awaitColour(310, 34, 0x4040C0);
    page.awaitColour(310, 50, 0x32324F);
    browser.photograph("stage-light");
    call("MoveTorch");
    page.awaitColour(160, 150, 0xC27A4F);
    page.awaitColour(50, 150, 0x202060);

    call("LayFloor");
    page.awaitColour(200, 150, 0xDA8783);
    page.awaitColour(260, 150, 0x674D83);
    page.awaitColour(380, 20, 0x323283);
  }

  private void troubleIsSeenOverTheGame(Path source) throws IOException, InterruptedException {
    call("Fail");
    browser.awaitText("#errors", "doorX = 1 / (doorX - doorX);");
    call("End");
    browser.awaitText("#banner", "The game has ended.");
    browser.photograph("stage-trouble");
    browser.click("Play again");
    page.awaitColour(20, 20, 0xFF0000);
    call("Crash");
    browser.awaitText("#banner", "The game has crashed.");
    browser.click("Play again");
    page.awaitTrue("player.state === 'running'");
    Sources.write(source, Files.readString(source) + "class");
    browser.awaitText("#problems", "The edit does not build");
  }
}
