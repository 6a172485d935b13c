package org.krkal.viewer.internal;

import com.google.common.html.HtmlEscapers;
import java.net.URI;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Pattern;
import org.krkal.filesystem.BundledText;

/** The page of a web export, with the scripts and styles that it leads to. */
final class ExportedPage {
  private static final Pattern REFERENCE = Pattern.compile("\"(\\.\\.?/[\\w./-]+\\.(?:js|css))\"");

  private ExportedPage() {}

  /** The text of each file by its path in the site. The page itself comes last. */
  static Map<String, String> files(String title) {
    String page = read("web/index.html");
    Map<String, String> files = new LinkedHashMap<>();
    Deque<String> pending = new ArrayDeque<>();
    addReferences("index.html", page, pending);
    while (!pending.isEmpty()) {
      String path = pending.remove();
      if (!files.containsKey(path)) {
        String text = read(path);
        files.put(path, text);
        addReferences(path, text, pending);
      }
    }
    files.put("index.html", page.replace("@TITLE@", HtmlEscapers.htmlEscaper().escape(title)));
    return files;
  }

  private static void addReferences(String path, String text, Deque<String> pending) {
    REFERENCE
        .matcher(text)
        .results()
        .forEach(found -> pending.add(URI.create(path).resolve(found.group(1)).toString()));
  }

  private static String read(String path) {
    return BundledText.read(ExportedPage.class, "page/" + path);
  }
}
