package org.krkal.inspect;

import static com.google.common.collect.ImmutableSet.toImmutableSet;

import com.google.common.collect.Lists;
import com.google.common.collect.Sets;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jgrapht.Graph;
import org.jgrapht.Graphs;
import org.jgrapht.alg.TransitiveReduction;
import org.jgrapht.graph.DefaultDirectedGraph;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.EdgeReversedGraph;
import org.jgrapht.graph.SimpleDirectedGraph;
import org.jgrapht.traverse.BreadthFirstIterator;
import org.krkal.compiler.model.Inclusion;
import org.krkal.compiler.model.KnownNames;
import org.krkal.compiler.model.KsidName;
import org.krkal.compiler.model.NameGraph;
import org.krkal.compiler.model.SourceUnit;
import org.krkal.compiler.model.Symbol;
import org.krkal.compiler.model.TypeInformation;
import org.krkal.filesystem.SourceFile;
import org.krkal.inspect.internal.NameIds;

/** The order of names or the includes, without the edges that others imply. */
public final class Diagram {
  private final Graph<Node, DefaultEdge> graph = new SimpleDirectedGraph<>(DefaultEdge.class);

  /** A box for a class or a user's file, and an oval for anything else. */
  private record Node(int number, String label, boolean isBox) {}

  /**
   * Which part to draw.
   *
   * @param focus names or file names, as queries take them; if there are any, only they and what is
   *     above and below them are drawn
   * @param kinds words of a name's kind, such as {@code class} or {@code method}; if there are any,
   *     only such names are drawn
   * @param showsLibrary whether the library is drawn too, where it is not in focus
   */
  public record Filter(List<String> focus, List<String> kinds, boolean showsLibrary) {}

  private Diagram() {}

  /** The names that take part in dependencies. An arrow leads from a set to its member. */
  public static Diagram ofNames(TypeInformation types, Filter filter) throws QueryException {
    List<KsidName> focus = new ArrayList<>();
    for (String text : filter.focus()) {
      focus.add(new NameFinder(types).find(text));
    }
    NameGraph order = types.graph();
    Set<KsidName> shown = new LinkedHashSet<>(order.topologicalOrder());
    shown.removeIf(
        name ->
            !focus.isEmpty() && focus.stream().noneMatch(other -> areRelated(name, other, order)));
    shown.removeAll(hidden(types, filter));
    shown.addAll(focus);
    NameIds ids = new NameIds(types);
    return draw(
        shown,
        ids::of,
        types.classes()::containsKey,
        name -> order.nearestDescendants(name, shown::contains));
  }

  private static boolean areRelated(KsidName first, KsidName second, NameGraph order) {
    return order.isAtOrBelow(first, second) || order.isBelow(second, first);
  }

  private static Set<KsidName> hidden(TypeInformation types, Filter filter) throws QueryException {
    for (String kind : filter.kinds()) {
      if (types.symbols().values().stream().noneMatch(symbol -> isOfKind(symbol, kind))) {
        throw new QueryException(
            "no name is of kind `" + kind + "`; try class, void, method or param");
      }
    }
    Set<SourceFile> own =
        types.units().stream()
            .filter(unit -> !unit.isLibrary())
            .map(SourceUnit::file)
            .collect(toImmutableSet());
    Set<KsidName> hidden = new HashSet<>();
    for (Symbol symbol : types.symbols().values()) {
      boolean isOwn = own.contains(symbol.span().file());
      // A library class that the project builds on belongs in the picture; `@Object` would only add
      // lines.
      boolean isBuiltOn =
          !symbol.name().equals(KnownNames.OBJECT)
              && types.graph().children(symbol.name()).stream()
                  .anyMatch(child -> own.contains(types.symbol(child).span().file()));
      boolean hasKind =
          filter.kinds().isEmpty()
              || filter.kinds().stream().anyMatch(kind -> isOfKind(symbol, kind));
      if (!hasKind || !(isOwn || isBuiltOn || filter.showsLibrary())) {
        hidden.add(symbol.name());
      }
    }
    return hidden;
  }

  private static boolean isOfKind(Symbol symbol, String kind) {
    return symbol.description().contains(kind);
  }

  /** The files. An arrow leads from a file to one that it includes, after replacement. */
  public static Diagram ofIncludes(
      List<SourceUnit> units, List<Inclusion> inclusions, Filter filter) throws QueryException {
    Graph<SourceUnit, DefaultEdge> includes = new DefaultDirectedGraph<>(DefaultEdge.class);
    units.forEach(includes::addVertex);
    inclusions.forEach(
        inclusion -> Graphs.addEdgeWithVertices(includes, inclusion.source(), inclusion.target()));
    Set<SourceUnit> related = new HashSet<>();
    for (String text : filter.focus()) {
      SourceUnit unit =
          units.stream()
              .filter(
                  candidate -> List.of(candidate.title(), candidate.file().name()).contains(text))
              .findFirst()
              .orElseThrow(() -> new QueryException("the project has no file `" + text + "`"));
      new BreadthFirstIterator<>(includes, unit).forEachRemaining(related::add);
      new BreadthFirstIterator<>(new EdgeReversedGraph<>(includes), unit)
          .forEachRemaining(related::add);
    }
    Set<SourceUnit> shown = new LinkedHashSet<>(Lists.reverse(units));
    shown.removeIf(unit -> !related.isEmpty() && !related.contains(unit));
    shown.removeIf(unit -> unit.isLibrary() && !filter.showsLibrary());
    return draw(
        shown,
        unit -> unit.file().name(),
        unit -> !unit.isLibrary(),
        unit -> Sets.intersection(shown, Set.copyOf(Graphs.successorListOf(includes, unit))));
  }

  private static <T> Diagram draw(
      Set<T> shown,
      Function<T, String> label,
      Predicate<T> isBox,
      Function<T, Collection<T>> below) {
    Diagram diagram = new Diagram();
    Map<T, Node> nodes = new LinkedHashMap<>();
    shown.forEach(
        item -> nodes.put(item, new Node(nodes.size(), label.apply(item), isBox.test(item))));
    Graphs.addAllVertices(diagram.graph, nodes.values());
    nodes.forEach(
        (item, node) ->
            below.apply(item).forEach(lower -> diagram.graph.addEdge(node, nodes.get(lower))));
    TransitiveReduction.INSTANCE.reduce(diagram.graph);
    return diagram;
  }

  /** The diagram for Graphviz. */
  public String dot() {
    StringBuilder text = new StringBuilder("digraph {\n");
    for (Node node : graph.vertexSet()) {
      text.append("  " + quoted(node) + (node.isBox() ? " [shape=box]" : "") + ";\n");
    }
    forEachEdge((from, to) -> text.append("  " + quoted(from) + " -> " + quoted(to) + ";\n"));
    return text.append("}\n").toString();
  }

  private static String quoted(Node node) {
    return '"' + node.label().replace("\\", "\\\\").replace("\"", "\\\"") + '"';
  }

  /** The diagram for Mermaid. */
  public String mermaid() {
    StringBuilder text = new StringBuilder("flowchart TD\n");
    for (Node node : graph.vertexSet()) {
      String label =
          Pattern.compile("[\"#&<>`\\p{Cntrl}]|\\$(?=\\$)")
              .matcher(node.label())
              .replaceAll(sign -> "#" + (int) sign.group().charAt(0) + ";");
      text.append(
          "  n"
              + node.number()
              + (node.isBox() ? "[\"" + label + "\"]" : "([\"" + label + "\"])")
              + "\n");
    }
    forEachEdge((from, to) -> text.append("  n" + from.number() + " --> n" + to.number() + "\n"));
    return text.toString();
  }

  private void forEachEdge(BiConsumer<Node, Node> action) {
    graph
        .edgeSet()
        .forEach(edge -> action.accept(graph.getEdgeSource(edge), graph.getEdgeTarget(edge)));
  }
}
