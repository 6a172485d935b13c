package org.krkal.viewer.internal;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.google.common.collect.EvictingQueue;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import org.krkal.lexer.diag.Diagnostic;
import org.krkal.lexer.diag.Span;

/** The lines of the page's console. The latest are kept for a page that opens later. */
final class Console {
  private static final int KEPT_LINES = 500;

  private final Queue<JsonNode> recent = EvictingQueue.create(KEPT_LINES);
  private final List<JsonNode> unsent = new ArrayList<>();

  void add(String kind, String text) {
    add(line(kind, text));
  }

  static JsonNode line(String kind, String text) {
    return JsonNodeFactory.instance.objectNode().put("kind", kind).put("text", text);
  }

  synchronized void add(JsonNode line) {
    recent.add(line);
    if (unsent.size() == 2 * KEPT_LINES) {
      unsent.subList(0, KEPT_LINES).clear();
    }
    unsent.add(line);
  }

  /** The lines since the last call; with {@code all}, every line that is kept. */
  synchronized List<JsonNode> take(boolean all) {
    List<JsonNode> lines = List.copyOf(all ? recent : unsent);
    unsent.clear();
    return lines;
  }

  /** A compile-time report in the form of a console line. */
  static JsonNode describe(Diagnostic report) {
    Span span = report.span();
    return JsonNodeFactory.instance
        .objectNode()
        .put("kind", report.isError() ? "error" : "warning")
        .put("text", report.message() + report.help().map(help -> "; " + help).orElse(""))
        .put("code", report.code().id())
        .put("file", span.file().toString())
        .put("line", span.line())
        .put("source", span.file().line(span.line()));
  }
}
