package org.krkal.lsp.internal;

import com.google.common.collect.ImmutableList;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.krkal.compiler.assist.Analysis;
import org.krkal.lexer.diag.Code;
import org.krkal.lexer.diag.Diagnostic;
import org.krkal.lsp.internal.feature.Places;
import org.krkal.lsp.internal.feature.Problems;

/** Works out which files' diagnostics the editor has yet to be told. */
final class Publisher {
  private final Places places;
  private final Map<String, PublishDiagnosticsParams> published = new HashMap<>();

  Publisher(Places places) {
    this.places = places;
  }

  List<PublishDiagnosticsParams> publish(Set<Project> projects, Buffers buffers) {
    Map<String, Set<org.eclipse.lsp4j.Diagnostic>> byUri = new TreeMap<>();
    published.keySet().forEach(uri -> byUri.put(uri, new LinkedHashSet<>()));
    buffers.open().values().forEach(buffer -> byUri.put(buffer.uri(), new LinkedHashSet<>()));
    for (Project project : projects) {
      for (Diagnostic report :
          project.analyse(buffers).map(Analysis::diagnostics).orElse(ImmutableList.of())) {
        // Without its project, nearly every name in a component would look undeclared.
        if (!project.isStray() || report.code() == Code.SYNTAX) {
          byUri
              .computeIfAbsent(places.uriOf(report.span().file()), uri -> new LinkedHashSet<>())
              .add(Problems.describe(report, places));
        }
      }
    }
    List<PublishDiagnosticsParams> news = new ArrayList<>();
    byUri.forEach(
        (uri, reports) -> {
          Buffers.Buffer buffer = buffers.open().get(Places.pathOf(uri));
          PublishDiagnosticsParams current =
              new PublishDiagnosticsParams(
                  uri, List.copyOf(reports), buffer == null ? null : buffer.version());
          if (!current.equals(published.put(uri, current))) {
            news.add(current);
          }
        });
    return news;
  }
}
