package org.krkal.inspect;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.krkal.compiler.model.KsidName;
import org.krkal.compiler.model.Symbol;
import org.krkal.compiler.model.TypeInformation;
import org.krkal.inspect.internal.NameIds;
import org.krkal.inspect.internal.Place;

/** The names above or below one name. */
record RelativesReport(String name, String direction, List<Relative> names) implements Report {
  /** A name, and the fewest dependencies that lead to it. */
  record Relative(String name, String kind, int distance, Place position) {}

  /** Follows {@code next} from {@code start}, breadth first. */
  static RelativesReport of(
      KsidName start,
      String direction,
      Function<KsidName, List<KsidName>> next,
      TypeInformation types,
      NameIds ids) {
    List<Relative> relatives = new ArrayList<>();
    Set<KsidName> seen = new HashSet<>();
    List<KsidName> layer = List.of(start);
    for (int distance = 1; !layer.isEmpty(); distance++) {
      layer = layer.stream().map(next).flatMap(List::stream).filter(seen::add).toList();
      for (KsidName name : layer) {
        Symbol symbol = types.symbol(name);
        relatives.add(
            new Relative(ids.of(name), symbol.description(), distance, Place.of(symbol.span())));
      }
    }
    return new RelativesReport(ids.of(start), direction, relatives);
  }

  @Override
  public String text() {
    if (names.isEmpty()) {
      return "nothing is " + direction + " " + name + "\n";
    }
    return names.stream()
        .map(
            found ->
                found.name()
                    + "  "
                    + found.kind()
                    + (found.distance() == 1 ? ", direct" : "")
                    + "\n")
        .collect(joining());
  }
}
