package org.krkal.html.internal;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Maps;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.krkal.compiler.model.KnownNames;
import org.krkal.compiler.model.KsidName;
import org.krkal.compiler.model.NameGraph;
import org.krkal.compiler.model.TypeInformation;

/** The diagram of one name: all its ancestors in rows above it, and its children below. */
record AncestryDiagram(int width, int height, List<Box> boxes, List<Line> lines) {
  private static final int MOST_CHILDREN = 8;
  private static final int MOST_ANCESTORS = 60;
  private static final int CHARACTER_WIDTH = 8;
  private static final int PADDING = 20;
  private static final int GAP = 16;
  private static final int BOX_HEIGHT = 28;
  private static final int ROW_PITCH = 68;

  record Box(Links.Link link, int x, int y, int width, boolean isSubject, boolean isClass) {
    int middle() {
      return x + width / 2;
    }
  }

  /** From the top of a member up to the bottom of its set. */
  record Line(int x1, int y1, int x2, int y2) {}

  /** The diagram, unless the name has no relatives to show. */
  static Optional<AncestryDiagram> of(KsidName subject, TypeInformation types, Links links) {
    NameGraph graph = types.graph();
    List<KsidName> ancestors = graph.ancestors(subject);
    Set<KsidName> shown =
        new LinkedHashSet<>(
            ancestors.subList(Math.max(0, ancestors.size() - MOST_ANCESTORS), ancestors.size()));
    shown.remove(KnownNames.OBJECT);
    shown.add(subject);
    graph.nearestDescendants(subject, name -> true).stream()
        .limit(MOST_CHILDREN)
        .forEach(shown::add);

    Map<KsidName, List<KsidName>> parents =
        Maps.toMap(shown, name -> graph.nearestAncestors(name, shown::contains));
    List<List<KsidName>> rows = rows(parents);
    int width = rows.stream().mapToInt(AncestryDiagram::widthOf).max().orElseThrow() + GAP;
    Map<KsidName, Box> boxes = new LinkedHashMap<>();
    for (int row = 0; row < rows.size(); row++) {
      int x = (width - widthOf(rows.get(row))) / 2;
      for (KsidName name : rows.get(row)) {
        boxes.put(
            name,
            new Box(
                links.to(name),
                x,
                row * ROW_PITCH + 1,
                widthOf(name),
                name.equals(subject),
                types.classes().containsKey(name)));
        x += widthOf(name) + GAP;
      }
    }
    int height = (rows.size() - 1) * ROW_PITCH + BOX_HEIGHT + 2;
    return shown.size() == 1
        ? Optional.empty()
        : Optional.of(
            new AncestryDiagram(width, height, List.copyOf(boxes.values()), lines(parents, boxes)));
  }

  /** Each name goes one row below the lowest of its parents, which come before it. */
  private static List<List<KsidName>> rows(Map<KsidName, List<KsidName>> parents) {
    Map<KsidName, Integer> depths = new HashMap<>();
    List<List<KsidName>> rows = new ArrayList<>();
    parents.forEach(
        (name, above) -> {
          int depth =
              above.stream()
                  .mapToInt(parent -> requireNonNull(depths.get(parent)) + 1)
                  .max()
                  .orElse(0);
          depths.put(name, depth);
          if (depth == rows.size()) {
            rows.add(new ArrayList<>());
          }
          rows.get(depth).add(name);
        });
    return rows;
  }

  private static List<Line> lines(Map<KsidName, List<KsidName>> parents, Map<KsidName, Box> boxes) {
    List<Line> lines = new ArrayList<>();
    boxes.forEach(
        (name, box) -> {
          for (KsidName parent : requireNonNull(parents.get(name))) {
            Box upper = requireNonNull(boxes.get(parent));
            lines.add(new Line(box.middle(), box.y(), upper.middle(), upper.y() + BOX_HEIGHT));
          }
        });
    return lines;
  }

  private static int widthOf(List<KsidName> row) {
    return row.stream().mapToInt(name -> widthOf(name) + GAP).sum() - GAP;
  }

  private static int widthOf(KsidName name) {
    return name.toString().length() * CHARACTER_WIDTH + PADDING;
  }
}
