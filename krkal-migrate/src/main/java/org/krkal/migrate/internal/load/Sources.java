package org.krkal.migrate.internal.load;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableSetMultimap;
import com.google.common.collect.Iterators;
import java.util.Optional;
import org.jgrapht.Graph;
import org.jgrapht.Graphs;
import org.jgrapht.graph.DefaultDirectedGraph;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.traverse.BreadthFirstIterator;
import org.krkal.filesystem.SourceFile;
import org.krkal.lexer.diag.Span;
import org.krkal.migrate.internal.tree.Script;

/**
 * The scripts of a program.
 *
 * @param scripts each after those that it includes, so the one that was named comes last
 * @param includes what each file includes itself; an include that closes a cycle is left out
 */
public record Sources(
    ImmutableList<Script> scripts, ImmutableSetMultimap<SourceFile, SourceFile> includes) {

  /** The script that was named. */
  public Script root() {
    return scripts.get(scripts.size() - 1);
  }

  /** Whether {@code other} is {@code file} or is included by it, however indirectly. */
  public boolean sees(SourceFile file, SourceFile other) {
    Graph<SourceFile, DefaultEdge> graph =
        new DefaultDirectedGraph<>(null, DefaultEdge::new, false);
    graph.addVertex(file);
    includes.forEach((from, to) -> Graphs.addEdgeWithVertices(graph, from, to));
    return Iterators.contains(new BreadthFirstIterator<>(graph, file), other);
  }

  /** The script in which a place lies; empty for one in the kernel. */
  public Optional<Script> scriptOf(Span span) {
    return scripts.stream().filter(script -> script.file().equals(span.file())).findFirst();
  }

  /** Whether a place lies in one of the scripts. */
  public boolean contains(Span span) {
    return scriptOf(span).isPresent();
  }
}
