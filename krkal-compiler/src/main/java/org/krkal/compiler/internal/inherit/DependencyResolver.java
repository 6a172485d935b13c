package org.krkal.compiler.internal.inherit;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import com.google.common.collect.Iterables;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.MultimapBuilder;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import org.jgrapht.Graph;
import org.jgrapht.GraphPath;
import org.jgrapht.alg.connectivity.KosarajuStrongConnectivityInspector;
import org.jgrapht.alg.shortestpath.BFSShortestPath;
import org.jgrapht.graph.AsSubgraph;
import org.jgrapht.graph.DefaultDirectedGraph;
import org.jspecify.annotations.Nullable;
import org.krkal.compiler.internal.declare.Declarations;
import org.krkal.compiler.internal.include.ParsedFile;
import org.krkal.compiler.internal.names.Scope;
import org.krkal.compiler.model.KnownNames;
import org.krkal.compiler.model.KsidName;
import org.krkal.compiler.model.NameGraph;
import org.krkal.compiler.model.NameKind;
import org.krkal.compiler.model.Symbol;
import org.krkal.lexer.diag.Code;
import org.krkal.lexer.diag.Diagnostic;
import org.krkal.lexer.diag.DiagnosticLog;
import org.krkal.lexer.diag.Outcome;
import org.krkal.lexer.diag.Span;
import org.krkal.lexer.internal.tree.DeclarationSyntax;
import org.krkal.lexer.internal.tree.NameSyntax;

/** Builds the name graph. A dependency that closes a cycle is reported and left out. */
public final class DependencyResolver {
  private final Declarations declarations;
  private final DiagnosticLog log = new DiagnosticLog();
  private final Graph<KsidName, Edge> graph = new DefaultDirectedGraph<>(null, null, false);
  private int edgeCount;

  /**
   * A dependency.
   *
   * @param rank its place among all, in the order written
   * @param span where the child is named; null for the edge from {@code @Object} to a class
   */
  private record Edge(int rank, KsidName parent, KsidName child, @Nullable Span span) {
    @Override
    public int hashCode() {
      return rank;
    }
  }

  private DependencyResolver(Declarations declarations) {
    this.declarations = declarations;
  }

  /** The order that the {@code depend} lines and classes of {@code declarations} put on names. */
  public static Outcome<NameGraph> resolve(Declarations declarations) {
    return new DependencyResolver(declarations).run();
  }

  private Outcome<NameGraph> run() {
    for (Symbol symbol : declarations.symbols().values()) {
      if (symbol.kind() == NameKind.CLASS && !symbol.name().equals(KnownNames.OBJECT)) {
        addEdge(KnownNames.OBJECT, symbol.name(), null);
      }
    }
    for (ParsedFile file : declarations.files()) {
      for (DeclarationSyntax.Dependency dependency :
          Iterables.filter(file.content().declarations(), DeclarationSyntax.Dependency.class)) {
        add(Scope.global(file.unit()), dependency);
      }
    }
    breakCycles(graph, true);
    ListMultimap<KsidName, KsidName> children =
        MultimapBuilder.linkedHashKeys().arrayListValues().build();
    graph.edgeSet().forEach(edge -> children.put(edge.parent(), edge.child()));
    return log.finish(new NameGraph(children));
  }

  private void add(Scope scope, DeclarationSyntax.Dependency dependency) {
    List<Symbol> parents =
        dependency.parents().stream()
            .flatMap(written -> declarations.resolver().resolve(scope, written, log).stream())
            .toList();
    for (NameSyntax written : dependency.children()) {
      declarations
          .resolver()
          .resolve(scope, written, log)
          .ifPresent(
              child -> parents.forEach(parent -> add(parent.name(), child.name(), written.span())));
    }
  }

  private void add(KsidName parent, KsidName child, Span span) {
    if (child.equals(KnownNames.EVERYTHING)) {
      log.report(
          Code.DEPENDENCY_CYCLE,
          span,
          "`@Everything` is above every name, so it cannot be below `" + parent + "`");
    } else if (parent.equals(KnownNames.NOTHING)) {
      log.report(
          Code.DEPENDENCY_CYCLE,
          span,
          "`@Nothing` is above no name, so `" + child + "` cannot be below it");
    } else if (parent.equals(child)) {
      log.report(Code.DEPENDENCY_CYCLE, span, "`" + child + "` cannot be below itself");
    } else if (!parent.equals(KnownNames.EVERYTHING)) {
      addEdge(parent, child, span);
    }
  }

  private void addEdge(KsidName parent, KsidName child, @Nullable Span span) {
    graph.addVertex(parent);
    graph.addVertex(child);
    graph.addEdge(parent, child, new Edge(edgeCount++, parent, child, span));
  }

  /** Each tangle of cycles is one mistake, blamed on the dependency that was written last. */
  private void breakCycles(Graph<KsidName, Edge> part, boolean report) {
    for (Set<KsidName> names :
        new KosarajuStrongConnectivityInspector<>(part).stronglyConnectedSets()) {
      if (names.size() > 1) {
        Graph<KsidName, Edge> tangle = new AsSubgraph<>(graph, names);
        Edge last = Collections.max(tangle.edgeSet(), Comparator.comparingInt(Edge::rank));
        if (report) {
          log.report(
              cycle(last, BFSShortestPath.findPathBetween(tangle, last.child(), last.parent())));
        }
        graph.removeEdge(last);
        breakCycles(new AsSubgraph<>(graph, names), false);
      }
    }
  }

  private static Diagnostic cycle(Edge closing, GraphPath<KsidName, Edge> rest) {
    String names = rest.getVertexList().stream().map(KsidName::toString).collect(joining(" << "));
    Diagnostic report =
        Diagnostic.of(
            Code.DEPENDENCY_CYCLE,
            requireNonNull(closing.span()),
            "this closes a cycle: " + names + " << " + closing.child());
    for (Edge edge : rest.getEdgeList()) {
      if (edge.span() == null) {
        report = report.withHelp("every class is below `@Object`");
      } else if (!edge.span().file().equals(closing.span().file())
          || edge.span().line() != closing.span().line()) {
        report =
            report.withNote(
                edge.span(), "`" + edge.child() + "` is put below `" + edge.parent() + "` here");
      }
    }
    return report;
  }
}
