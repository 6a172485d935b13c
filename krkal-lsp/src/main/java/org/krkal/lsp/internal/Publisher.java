package org.krkal.lsp.internal;

import com.google.common.collect.ImmutableList;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.krkal.compiler.assist.Analysis;
import org.krkal.lexer.diag.Code;
import org.krkal.lexer.diag.Diagnostic;
import org.krkal.lsp.internal.client.ClientAbilities;
import org.krkal.lsp.internal.feature.Places;
import org.krkal.lsp.internal.feature.Problems;

/** Works out which files' diagnostics the editor has yet to be told. */
final class Publisher {
  private final Map<String, PublishDiagnosticsParams> published = new HashMap<>();
  private final Set<String> toRepeat = new HashSet<>();

  /**
   * Has a document's diagnostics sent even if they are the same: closing it may have wiped them.
   */
  void repeat(String uri) {
    toRepeat.add(uri);
  }

  List<PublishDiagnosticsParams> publish(
      Set<Project> projects, EditorState state, Places places, ClientAbilities abilities) {
    Map<String, Integer> versions = new HashMap<>();
    state.open().values().forEach(buffer -> versions.put(buffer.uri(), buffer.version()));
    Map<String, Set<org.eclipse.lsp4j.Diagnostic>> byUri = new TreeMap<>();
    published.keySet().forEach(uri -> byUri.put(uri, new LinkedHashSet<>()));
    versions.keySet().forEach(uri -> byUri.put(uri, new LinkedHashSet<>()));
    for (Project project : projects) {
      for (Diagnostic report :
          project.analyse(state).map(Analysis::diagnostics).orElse(ImmutableList.of())) {
        // Without its project, nearly every name in a component would look undeclared.
        if (!project.isStray() || report.code() == Code.SYNTAX) {
          byUri
              .computeIfAbsent(places.uriOf(report.span().file()), uri -> new LinkedHashSet<>())
              .add(Problems.describe(report, places, abilities));
        }
      }
    }
    List<PublishDiagnosticsParams> news = new ArrayList<>();
    byUri.forEach(
        (uri, reports) -> {
          PublishDiagnosticsParams current =
              new PublishDiagnosticsParams(uri, List.copyOf(reports), versions.get(uri));
          if (!current.equals(published.put(uri, current)) || toRepeat.contains(uri)) {
            news.add(current);
          }
        });
    toRepeat.clear();
    // When a file's URI changes its spelling, clearing the old one must not wipe the new.
    news.sort(Comparator.comparing(file -> !file.getDiagnostics().isEmpty()));
    return news;
  }
}
