package org.krkal.lsp.internal.feature;

import com.google.gson.JsonObject;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.TypeHierarchyItem;
import org.krkal.compiler.model.KsidName;
import org.krkal.compiler.model.Symbol;

/** The type hierarchy, which here is the order of names of any kind. */
public final class Hierarchy {
  private static final String PROJECT = "project";
  private static final String NAME = "name";

  private Hierarchy() {}

  /** The name at {@code position}. */
  public static List<TypeHierarchyItem> at(DocumentView view, Position position) {
    return view
        .occurrenceAt(position)
        .flatMap(view::symbolOf)
        .map(symbol -> item(symbol, view))
        .stream()
        .toList();
  }

  /** The URI of the project that an item was made in. */
  public static String projectOf(TypeHierarchyItem item) {
    return field(item, PROJECT).orElse(item.getUri());
  }

  /** The parents of an item. */
  public static List<TypeHierarchyItem> above(DocumentView view, TypeHierarchyItem item) {
    return relatives(view, item, name -> view.types().graph().nearestAncestors(name, any -> true));
  }

  /** The children of an item. */
  public static List<TypeHierarchyItem> below(DocumentView view, TypeHierarchyItem item) {
    return relatives(
        view, item, name -> view.types().graph().nearestDescendants(name, any -> true));
  }

  private static List<TypeHierarchyItem> relatives(
      DocumentView view, TypeHierarchyItem item, Function<KsidName, List<KsidName>> next) {
    String wanted = field(item, NAME).orElse("");
    return view.analysis().types().stream()
        .flatMap(types -> types.graph().topologicalOrder().stream())
        .filter(name -> name.flatText().equals(wanted))
        .flatMap(name -> next.apply(name).stream())
        .map(name -> item(view.types().symbol(name), view))
        .toList();
  }

  private static TypeHierarchyItem item(Symbol symbol, DocumentView view) {
    Location place = view.places().locate(symbol.span());
    TypeHierarchyItem item =
        new TypeHierarchyItem(
            symbol.name().shortText(),
            Kinds.within(view.abilities().outlineKinds(), Kinds.symbolKind(symbol)),
            place.getUri(),
            place.getRange(),
            place.getRange());
    item.setDetail(symbol.description());
    item.setData(
        Map.of(PROJECT, view.project().toUri().toString(), NAME, symbol.name().flatText()));
    return item;
  }

  private static Optional<String> field(TypeHierarchyItem item, String key) {
    return item.getData() instanceof JsonObject data && data.has(key)
        ? Optional.of(data.get(key).getAsString())
        : Optional.empty();
  }
}
