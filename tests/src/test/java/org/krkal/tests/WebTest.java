package org.krkal.tests;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import com.google.common.base.Splitter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.krkal.lexer.diag.UsageException;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.interactions.Actions;

/** Games as WebAssembly. These run one at a time, so that only the first compiles the runtime. */
@Slow
@NeedsPosix
@Execution(ExecutionMode.SAME_THREAD)
class WebTest {
  private static final Path ORDERS = Commands.ROOT.resolve("tests/web/Orders.kcp");
  private static final Path CAVERN = Commands.ROOT.resolve("games/cavern");

  /** Reading waits for every write that has begun. */
  private static final String AWAIT_WRITES =
      """
      const done = arguments[0];
      indexedDB.open("krkal:Orders_1000_0000_0000_0001").onsuccess = ({target}) =>
        target.result.transaction("files").objectStore("files").count().onsuccess = () => done();
      """;

  @TempDir Path folder;

  @ParameterizedTest(name = "{0}")
  @ValueSource(strings = {"memory/reachable_objects_survive.kcp", "extern/direct_and_safe.kcp"})
  void aConformanceCaseBehavesUnderNodeAsItDoesNatively(String name)
      throws IOException, UsageException {
    ConformanceTest.verifyUnderNode(name, folder);
  }

  @Test
  void deepRecursionWorksAndOneWithoutEndIsReported() throws IOException, UsageException {
    Path program = Web.buildForNode(ORDERS, folder);
    Map<String, Integer> depths =
        Map.of("direct", 5000, "safe", 5000, "new", 2500, "callend", 2000, "named", 1500);
    depths.forEach(
        (order, depth) -> {
          Result result = obey(program, order + " " + depth + "\n" + order + "\n");
          assertThat(result.out()).endsWith("done " + order + " " + depth + "\norder? ");
          assertThat(result.err()).containsMatch("^.*kcp:\\d+: runtime error\\[stack-overflow]");
          assertWithMessage("the calls of %s", order).that(result.err()).contains("\n  in ");
          assertThat(result.status()).isEqualTo(3);
        });
    assertThat(obey(program, "foreign\n").err()).contains("runtime error[stack-overflow]");
    // In 32 bits, the size of so many doubles wraps around to a small one.
    assertThat(obey(program, "grow 536870920\n").err()).contains("runtime error[out-of-memory]");
    assertThat(obey(program, "grow 20000000\n").succeeded().out()).contains("done grow");
  }

  private Result obey(Path program, String orders) {
    return Commands.executeWith(Map.of(), orders, folder, "node", program, "--fast");
  }

  private Path export(Path project, String site) {
    Commands.require("em++");
    Result built = Commands.launch(folder, "build", "--target", "web", project, "-o", site);
    assertThat(built.succeeded().err()).contains("the page is in " + site);
    return folder.resolve(site);
  }

  @Test
  void aGameIsPlayedToTheEndOfALevelInAFrameOfAnotherPage() throws IOException {
    Path site = export(CAVERN.resolve("Cavern.kcp"), "games/my cavern");
    assertThat(Files.size(site.resolve("game.wasm"))).isLessThan(1_000_000);
    Sources.write(
        folder.resolve("index.html"),
        "<iframe src='games/my%20cavern/' width=1000 height=700></iframe>");
    try (StaticServer server = new StaticServer(folder);
        Chromium page = new Chromium()) {
      page.driver.get(server.addressOf(""));
      page.driver.switchTo().frame(0);
      page.driver.executeScript("window.said = ''; console.log = (text) => (said += text);");
      page.click("Load");
      awaitText(page, "notice", "No game has been saved");
      page.photograph("web-cavern");
      String solution = Files.readAllLines(CAVERN.resolve("solutions/cavern.keys")).get(0);
      for (String key : Splitter.on(' ').split(solution)) {
        new Actions(page.driver).sendKeys(key).perform();
      }
      page.await("the second level", () -> saidBy(page).contains("Level 2"));
      page.click("Save");
      awaitText(page, "notice", "The game is saved");
      page.photograph("web-cavern-solved");

      page.driver.get(server.addressOf("games/my%20cavern/"));
      page.driver.executeScript("window.said = ''; console.log = (text) => (said += text);");
      page.click("Load");
      page.await(
          "the saved level begins again",
          () -> {
            new Actions(page.driver).sendKeys("r").perform();
            return saidBy(page).contains("Level 2");
          });

      page.driver.get(site.resolve("index.html").toUri().toString());
      awaitText(page, "notice", "needs a web server");
    }
  }

  /** It counts also when it is hidden, as a notice is after a while. */
  private static String textOf(Chromium page, String id) {
    String script = "return document.getElementById(arguments[0]).textContent";
    return String.valueOf(page.driver.executeScript(script, id));
  }

  private static void awaitText(Chromium page, String id, String part) {
    page.await(part, () -> textOf(page, id).contains(part));
  }

  /** A game with a stage prints to the browser's console, and any other to the page. */
  private static String saidBy(Chromium page) {
    return String.valueOf(page.driver.executeScript("return said + document.body.textContent"));
  }

  @Test
  void aConsoleProgramReadsLinesKeepsItsFilesAndOutlivesItsErrors() throws IOException {
    Path site = export(ORDERS, "site/orders");
    Sources.copyTree(site, folder.resolve("site/other"));
    Path other = folder.resolve("site/other/game.json");
    Files.writeString(other, Files.readString(other).replace("Orders_", "Other_"));
    try (StaticServer server = new StaticServer(folder);
        Chromium page = new Chromium()) {
      page.driver.get(server.addressOf("site/orders/?arg=a+b&arg=%3Cc%3E"));
      awaitText(page, "output", "arguments: a b|<c>\norder?");
      type(page, "level", "note", "add 7", "divide 0", "note", "save", "add 1");
      awaitText(page, "output", "count 8");
      assertThat(textOf(page, "output"))
          .containsMatch("(?s)první.*notes x\\..*by-zero.*notes xx\\.");
      assertThat(textOf(page, "output")).doesNotContainMatch("(?s)první.*první");
      page.driver.executeAsyncScript(AWAIT_WRITES);

      page.driver.navigate().refresh();
      type(page, "load", "add 10", "note", "direct 3000", "safe 3000", "named");
      page.awaitText("#terminal", "The program has ended");
      assertThat(textOf(page, "output"))
          .containsMatch("(?s)count 17.*notes xxx\\..*done direct.*done safe.*stack-overflow");
      page.photograph("web-console");
      page.click("Run again");
      type(page, "add 2");
      awaitText(page, "output", "count 2");
      awaitPrompt(page);
      page.click("End input");
      page.awaitText("#terminal", "The program has ended");

      page.driver.get(server.addressOf("site/other/"));
      type(page, "note");
      awaitText(page, "output", "notes x.");

      page.driver.executeCdpCommand(
          "Page.addScriptToEvaluateOnNewDocument",
          Map.of("source", "indexedDB.open = () => { throw new DOMException('refused'); };"));
      page.driver.get(server.addressOf("site/orders/"));
      type(page, "note", "note");
      awaitText(page, "output", "notes xx.");
      awaitText(page, "notice", "does not let the game store anything");
    }
  }

  private static void type(Chromium page, String... lines) {
    for (String line : lines) {
      awaitPrompt(page);
      page.driver.findElement(By.id("typed")).sendKeys(line + Keys.ENTER);
    }
  }

  private static void awaitPrompt(Chromium page) {
    page.await(
        "a prompt",
        () ->
            textOf(page, "output").endsWith("order? ")
                && page.driver.findElement(By.id("input")).getDomAttribute("hidden") == null);
  }
}
