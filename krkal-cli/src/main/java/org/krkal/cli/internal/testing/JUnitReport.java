package org.krkal.cli.internal.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.StringWriter;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import org.krkal.filesystem.AtomicFiles;

/** Writes results as the XML that JUnit's runners write, and that CI services read. */
public final class JUnitReport {
  private final XMLStreamWriter xml;

  private JUnitReport(XMLStreamWriter xml) {
    this.xml = xml;
  }

  /** Replaces {@code file} with one suite called {@code title}. */
  public static void write(String title, List<TestResult> results, Path file) throws IOException {
    StringWriter text = new StringWriter();
    try {
      XMLStreamWriter xml = XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(text);
      new JUnitReport(xml).suite(title, results);
      xml.close();
    } catch (XMLStreamException problem) {
      throw new IOException("cannot write " + file + ": " + problem.getMessage(), problem);
    }
    AtomicFiles.writeIfChanged(file, (text + "\n").getBytes(UTF_8));
  }

  private void suite(String title, List<TestResult> results) throws XMLStreamException {
    xml.writeStartDocument("UTF-8", "1.0");
    open("testsuite", 0);
    attribute("name", title);
    attribute("tests", results.size());
    attribute("failures", results.stream().filter(result -> !result.passed()).count());
    attribute("errors", 0);
    attribute(
        "time",
        seconds(results.stream().map(TestResult::time).reduce(Duration.ZERO, Duration::plus)));
    for (TestResult result : results) {
      testCase(result);
    }
    close(0);
  }

  private void testCase(TestResult result) throws XMLStreamException {
    open("testcase", 1);
    attribute("classname", result.test().className());
    attribute("name", result.test().methodName());
    attribute("file", result.test().span().file());
    attribute("line", result.test().span().line());
    attribute("time", seconds(result.time()));
    if (result.failure().isPresent()) {
      open("failure", 2);
      attribute("message", result.failure().get());
      closeAfter(result.errors());
    }
    stream("system-out", result.output());
    stream("system-err", result.passed() ? result.errors() : "");
    close(1);
  }

  private void stream(String element, String text) throws XMLStreamException {
    if (!text.isEmpty()) {
      open(element, 2);
      closeAfter(text);
    }
  }

  private void open(String element, int depth) throws XMLStreamException {
    xml.writeCharacters("\n" + "  ".repeat(depth));
    xml.writeStartElement(element);
  }

  private void close(int depth) throws XMLStreamException {
    closeAfter("\n" + "  ".repeat(depth));
  }

  private void closeAfter(String text) throws XMLStreamException {
    xml.writeCharacters(allowed(text));
    xml.writeEndElement();
  }

  private void attribute(String name, Object value) throws XMLStreamException {
    xml.writeAttribute(name, allowed(value.toString()));
  }

  private static BigDecimal seconds(Duration time) {
    return BigDecimal.valueOf(time.toMillis(), 3);
  }

  /** XML cannot hold most control characters, even escaped. */
  private static String allowed(String text) {
    return text.replaceAll(
        "[^\\t\\n\\r\\x20-\\uD7FF\\uE000-\\uFFFD\\x{10000}-\\x{10FFFF}]", "\uFFFD");
  }
}
