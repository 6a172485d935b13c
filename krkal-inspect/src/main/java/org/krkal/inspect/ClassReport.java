package org.krkal.inspect;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import org.krkal.compiler.model.Declaration;
import org.krkal.compiler.model.KsidName;
import org.krkal.compiler.model.Member;
import org.krkal.compiler.model.NameGraph;
import org.krkal.compiler.model.TypeInformation;
import org.krkal.inspect.internal.NameIds;
import org.krkal.inspect.internal.Place;

/** The items of a class, its own first. */
record ClassReport(String name, Place position, List<String> parents, List<Item> members)
    implements Report {

  /** An item in force, and those of ancestors that it hides. */
  record Item(String name, String declaration, String origin, Place position, List<Hidden> hides) {}

  /** An ancestor's item that objects of the class do not have. */
  record Hidden(String origin, Place position) {}

  /** The report on {@code className}. */
  static ClassReport of(KsidName className, TypeInformation types, NameIds ids) {
    NameGraph graph = types.graph();
    Set<Member> inForce = Set.copyOf(types.classInfo(className).items().values());
    List<Member> candidates =
        types.members().stream()
            .filter(item -> graph.isAtOrBelow(className, item.owner()))
            .toList();
    List<Item> items = new ArrayList<>();
    for (Member item : candidates) {
      if (inForce.contains(item) || (item.isStatic() && item.owner().equals(className))) {
        List<Hidden> hidden =
            candidates.stream()
                .filter(other -> hides(item, other, graph))
                .map(other -> new Hidden(ids.of(other.owner()), Place.of(other.origin().span())))
                .toList();
        items.add(
            new Item(
                ids.of(item.name()),
                Declaration.of(item, types),
                ids.of(item.owner()),
                Place.of(item.origin().span()),
                hidden));
      }
    }
    String name = ids.of(className);
    items.sort(
        Comparator.comparing((Item item) -> !item.origin().equals(name))
            .thenComparing(Item::origin));
    return new ClassReport(
        name, Place.of(types.symbol(className).span()), ids.of(graph.parents(className)), items);
  }

  private static boolean hides(Member item, Member other, NameGraph graph) {
    return item.name().equals(other.name())
        && item.isExclusive()
        && graph.isBelow(item.owner(), other.owner());
  }

  @Override
  public String text() {
    StringBuilder text = new StringBuilder("class " + name + "  (" + position + ")\n");
    if (!parents.isEmpty()) {
      text.append("parents: " + String.join(", ", parents) + "\n");
    }
    String origin = "";
    for (Item item : members) {
      if (!item.origin().equals(origin)) {
        origin = item.origin();
        text.append(origin.equals(name) ? "\nown\n" : "\nfrom " + origin + "\n");
      }
      text.append("  " + item.declaration() + "  (" + item.position() + ")\n");
      for (Hidden hidden : item.hides()) {
        text.append("    hides that of " + hidden.origin() + "  (" + hidden.position() + ")\n");
      }
    }
    return text.toString();
  }
}
