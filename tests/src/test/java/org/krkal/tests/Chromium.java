package org.krkal.tests;

import java.io.IOException;
import java.nio.file.Files;
import java.time.Duration;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.openqa.selenium.By;
import org.openqa.selenium.Dimension;
import org.openqa.selenium.OutputType;
import org.openqa.selenium.WebDriverException;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.support.ui.WebDriverWait;

/** A headless browser. */
final class Chromium implements AutoCloseable {
  private static final Duration PATIENCE = Duration.ofMinutes(3);

  final ChromeDriver driver;

  Chromium() {
    ChromeOptions options =
        new ChromeOptions()
            .setBinary(Commands.require("chromium").toFile())
            .addArguments("--headless", "--disable-gpu", "--disable-quic", "--no-first-run")
            .addArguments(
                "--disable-background-networking", "--disable-component-update", "--disable-sync");
    if (System.getProperty("user.name").equals("root")) {
      options.addArguments("--no-sandbox");
    }
    driver =
        new ChromeDriver(
            new ChromeDriverService.Builder()
                .usingDriverExecutable(Commands.require("chromedriver").toFile())
                .build(),
            options);
    driver.manage().window().setSize(new Dimension(1400, 920));
  }

  /** Tries until {@code attempt} is true, since the page changes on its own. */
  void await(String what, BooleanSupplier attempt) {
    new WebDriverWait(driver, PATIENCE, Duration.ofMillis(50))
        .ignoring(WebDriverException.class)
        .withMessage(() -> what + " in: " + text("body"))
        .until(unused -> attempt.getAsBoolean());
  }

  String text(String selector) {
    return driver.findElement(By.cssSelector(selector)).getText();
  }

  void awaitText(String selector, String part) {
    await(part, () -> text(selector).contains(part));
  }

  void use(By element, Consumer<WebElement> action) {
    await(
        element.toString(),
        () -> {
          action.accept(driver.findElement(element));
          return true;
        });
  }

  /** Clicks the button, label or summary that has this text. */
  void click(String text) {
    use(
        By.xpath("(//button|//label|//summary)[normalize-space()='" + text + "']"),
        WebElement::click);
  }

  /** Leaves a picture in {@code tests/target}, for a person to look at. */
  void photograph(String name) throws IOException {
    Files.write(
        Commands.ROOT.resolve("tests/target/" + name + ".png"),
        driver.getScreenshotAs(OutputType.BYTES));
  }

  @Override
  public void close() {
    driver.quit();
  }
}
