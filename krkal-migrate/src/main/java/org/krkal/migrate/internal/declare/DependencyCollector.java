package org.krkal.migrate.internal.declare;

import com.google.common.collect.Iterators;
import java.util.List;
import org.jgrapht.Graph;
import org.jgrapht.Graphs;
import org.jgrapht.graph.DefaultDirectedGraph;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.traverse.BreadthFirstIterator;
import org.krkal.lexer.diag.Code;
import org.krkal.lexer.diag.DiagnosticLog;
import org.krkal.lexer.diag.Span;
import org.krkal.migrate.internal.model.Hierarchy;
import org.krkal.migrate.internal.model.NamingSite;
import org.krkal.migrate.internal.model.Symbol;
import org.krkal.migrate.internal.tree.Declaration;
import org.krkal.migrate.internal.tree.Expr;
import org.krkal.migrate.internal.tree.NameSyntax;

/**
 * Builds the hierarchy from each {@code depend}, and each {@code remove} of two names, in order.
 */
final class DependencyCollector {
  private final NameTable names;
  private final DiagnosticLog log;
  private final Graph<Symbol.Name, DefaultEdge> graph =
      new DefaultDirectedGraph<>(null, DefaultEdge::new, false);

  DependencyCollector(NameTable names, DiagnosticLog log) {
    this.names = names;
    this.log = log;
  }

  Hierarchy finish() {
    return new Hierarchy(graph);
  }

  /** Applies the declaration, if it bears on dependencies. */
  void apply(Declaration declaration, NamingSite site) {
    if (declaration instanceof Declaration.Dependency chain) {
      for (int arrow = 0; arrow < chain.arrows().size(); arrow++) {
        add(chain.parents(arrow), chain.children(arrow), site);
      }
    } else if (declaration instanceof Declaration.Removal removal && removal.targets().size() > 1) {
      remove(removal);
    }
  }

  private void add(List<NameSyntax> parents, List<NameSyntax> children, NamingSite site) {
    List<Symbol.Name> above =
        parents.stream().flatMap(parent -> names.resolve(parent, site).stream()).toList();
    for (NameSyntax written : children) {
      names
          .resolve(written, site)
          .ifPresent(child -> above.forEach(parent -> add(parent, child, written.span())));
    }
  }

  private void add(Symbol.Name parent, Symbol.Name child, Span span) {
    graph.addVertex(child);
    if (Iterators.contains(new BreadthFirstIterator<>(graph, child), parent)) {
      log.report(
          Code.DEPENDENCY_CYCLE,
          span,
          "putting `" + child.name() + "` below `" + parent.name() + "` closes a cycle");
    } else {
      Graphs.addEdgeWithVertices(graph, parent, child);
    }
  }

  private void remove(Declaration.Removal removal) {
    boolean isFound = false;
    for (Symbol.Name first : find(removal.targets().get(0))) {
      for (Symbol.Name second : find(removal.targets().get(1))) {
        isFound |=
            graph.removeEdge(first, second) != null || graph.removeEdge(second, first) != null;
      }
    }
    if (!isFound) {
      log.report(Code.UNDECLARED_NAME, removal.span(), "no dependency so far joins these names");
    }
  }

  private List<Symbol.Name> find(Expr.TextLiteral target) {
    return KernelIdentifier.parse(target.value()).stream()
        .flatMap(
            identifier -> graph.vertexSet().stream().filter(name -> identifier.means(name.name())))
        .toList();
  }
}
