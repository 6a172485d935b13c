package org.krkal.tests;

import java.util.List;
import java.util.stream.IntStream;
import org.openqa.selenium.By;
import org.openqa.selenium.TimeoutException;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.interactions.Actions;

/** The page of a game whose screen is {@code width} by {@code height}, in those pixels. */
record StagePage(Chromium browser, int width, int height) {
  private static final int TOLERANCE = 3;
  private static final String COLOUR =
      """
      const canvas = document.getElementById("map");
      const [x, y, width] = arguments;
      const scale = canvas.width / width;
      return [...canvas.getContext("2d").getImageData(x * scale, y * scale, 1, 1).data];
      """;

  /** Waits until a point has nearly that colour. */
  void awaitColour(int x, int y, int colour) {
    browser.await(
        String.format("%06X at %d, %d", colour, x, y),
        () -> {
          List<?> found = (List<?>) browser.driver.executeScript(COLOUR, x, y, width);
          return IntStream.range(0, 3)
              .map(i -> ((Number) found.get(i)).intValue() - ((colour >> (16 - 8 * i)) & 0xFF))
              .allMatch(difference -> Math.abs(difference) <= TOLERANCE);
        });
  }

  /** Adds a move of the pointer to {@code actions}. */
  Actions moveTo(Actions actions, int x, int y) {
    WebElement canvas = browser.driver.findElement(By.id("map"));
    double scale = canvas.getSize().getWidth() / (double) width;
    return actions.moveToElement(
        canvas, (int) ((x - width / 2.0) * scale), (int) ((y - height / 2.0) * scale));
  }

  Actions moveTo(int x, int y) {
    return moveTo(new Actions(browser.driver), x, y);
  }

  /** The value of an expression, which may await, and in which {@code player} is the page's. */
  String evaluate(String expression) {
    String script =
        "import('./app.js').then(async ({player}) => (%s)).catch(String).then(arguments[0])";
    return String.valueOf(browser.driver.executeAsyncScript(script.formatted(expression)));
  }

  void awaitTrue(String expression) {
    browser.await(expression, () -> evaluate(expression).equals("true"));
  }

  /** Waits for a part of the console, which need not be in view. */
  void awaitOutput(String part) {
    try {
      browser.await(part, () -> output().contains(part));
    } catch (TimeoutException absent) {
      throw new AssertionError(part + " is not in: " + output(), absent);
    }
  }

  String output() {
    return evaluate(
        "[...document.querySelectorAll('#console > *')].map(line => line.textContent).join('|')");
  }
}
