package org.krkal.compiler.internal.inherit;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import com.google.common.collect.Collections2;
import com.google.common.collect.ImmutableList;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jgrapht.Graph;
import org.jgrapht.GraphPath;
import org.jgrapht.alg.connectivity.KosarajuStrongConnectivityInspector;
import org.jgrapht.alg.shortestpath.BFSShortestPath;
import org.jgrapht.graph.AsSubgraph;
import org.jgrapht.graph.DefaultDirectedGraph;
import org.jgrapht.traverse.NotDirectedAcyclicGraphException;
import org.jspecify.annotations.Nullable;
import org.krkal.compiler.internal.declare.Declarations;
import org.krkal.compiler.model.KnownNames;
import org.krkal.compiler.model.KsidName;
import org.krkal.lexer.diag.Code;
import org.krkal.lexer.diag.Diagnostic;
import org.krkal.lexer.diag.DiagnosticLog;
import org.krkal.lexer.diag.Outcome;
import org.krkal.lexer.diag.Span;

/** Builds the name graph. A dependency that closes a cycle is reported and left out. */
public final class DependencyResolver {
  private final Declarations declarations;
  private final DiagnosticLog log = new DiagnosticLog();
  private final List<Edge> edges = new ArrayList<>();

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
  public static Outcome<Dependencies> resolve(
      Declarations declarations, Optional<Dependencies> earlier) {
    return new DependencyResolver(declarations).run(earlier);
  }

  private Outcome<Dependencies> run(Optional<Dependencies> earlier) {
    ImmutableList<KsidName> classes = ImmutableList.copyOf(declarations.classes());
    for (KsidName name : classes) {
      if (!name.equals(KnownNames.OBJECT)) {
        addEdge(KnownNames.OBJECT, name, null);
      }
    }
    for (Declarations.Dependency written : declarations.dependencies()) {
      add(written.parent(), written.child(), written.span());
    }
    try {
      return log.finish(Dependencies.of(classes, linksOf(edges), earlier));
    } catch (NotDirectedAcyclicGraphException cyclic) {
      return log.finish(Dependencies.of(classes, linksOf(withoutCycles()), earlier));
    }
  }

  private static ImmutableList<Dependencies.Link> linksOf(Collection<Edge> edges) {
    return ImmutableList.copyOf(
        Collections2.transform(edges, edge -> new Dependencies.Link(edge.parent(), edge.child())));
  }

  private Set<Edge> withoutCycles() {
    Graph<KsidName, Edge> graph = new DefaultDirectedGraph<>(null, null, false);
    for (Edge edge : edges) {
      graph.addVertex(edge.parent());
      graph.addVertex(edge.child());
      graph.addEdge(edge.parent(), edge.child(), edge);
    }
    breakCycles(graph, graph, true);
    return graph.edgeSet();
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
    edges.add(new Edge(edges.size(), parent, child, span));
  }

  /** Each tangle of cycles is one mistake, blamed on the dependency that was written last. */
  private void breakCycles(
      Graph<KsidName, Edge> graph, Graph<KsidName, Edge> part, boolean report) {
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
        breakCycles(graph, new AsSubgraph<>(graph, names), false);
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
