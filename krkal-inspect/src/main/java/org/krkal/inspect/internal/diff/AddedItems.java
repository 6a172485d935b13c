package org.krkal.inspect.internal.diff;

import com.google.common.collect.Iterables;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.krkal.compiler.model.KsidName;
import org.krkal.compiler.model.Member;
import org.krkal.compiler.model.TypeInformation;
import org.krkal.lexer.diag.Span;

/** New items that can meet an item of a mod, or each other in a class of a mod. */
final class AddedItems {
  private final Comparison comparison;
  private final TypeInformation now;

  AddedItems(Comparison comparison) {
    this.comparison = comparison;
    this.now = comparison.now();
  }

  /** Whether the whole project may have only one item of this name. */
  static boolean isSole(Member item) {
    return item instanceof Member.Method method ? method.symbol().isDirect() : item.isStatic();
  }

  void find() {
    Set<KsidName> newNames = new LinkedHashSet<>();
    for (Member item : now.members()) {
      if (item.origin().unit().isLibrary() || item instanceof Member.Group) {
        continue;
      }
      if (comparison.isPublished(item.name())) {
        compare(item);
      } else if (!item.isStatic() && !comparison.old().symbols().containsKey(item.name())) {
        newNames.add(item.name());
      }
    }
    newNames.forEach(this::findRivals);
  }

  private void compare(Member item) {
    List<Member> before = comparison.oldItems(item.name());
    if (isSole(item)) {
      if (before.isEmpty() && !comparison.old().constants().containsKey(item.name())) {
        comparison.breach(
            "added-item",
            item.name(),
            item.origin().span(),
            "now has its one definition, which a mod may have given it");
      }
    } else if (!item.isStatic()) {
      heirsOf(item).stream()
          .filter(heir -> Comparison.ownedBy(heir, before).isEmpty())
          .findFirst()
          .ifPresent(heir -> report(item, heir));
    }
  }

  private void report(Member item, KsidName heir) {
    Span span = item.origin().span();
    String what = "is new in `" + heir + "`, where it can conflict with ";
    if (!item.isExclusive()) {
      comparison.warn("added-item", item.name(), span, what + "a mod's `override` body");
    } else if (hasMovedUp(item)) {
      comparison.warn("moved-item", item.name(), span, what + "a mod's own");
    } else {
      comparison.breach("added-item", item.name(), span, what + "a mod's own");
    }
  }

  private boolean hasMovedUp(Member item) {
    return comparison.oldItems(item.name()).stream()
        .filter(before -> before.isExclusive() && comparison.isKept(before.owner()))
        .anyMatch(before -> isInForce(item, before.owner()));
  }

  /** No mod has an item of a new name, but its class may be below two classes that have. */
  private void findRivals(KsidName name) {
    List<Member> items = comparison.itemsNow(name);
    if (items.size() == 1 || items.stream().noneMatch(Member::isExclusive)) {
      return;
    }
    List<Member> inherited = items.stream().filter(item -> !heirsOf(item).isEmpty()).toList();
    for (Member item : Iterables.filter(inherited, Member::isExclusive)) {
      for (Member rival : inherited) {
        if (!rival.equals(item) && !hides(item, rival) && !hides(rival, item)) {
          comparison.breach(
              "added-item",
              name,
              item.origin().span(),
              "is new in `"
                  + item.owner()
                  + "` and in `"
                  + rival.owner()
                  + "`, so a mod's class below both would get it twice");
          return;
        }
      }
    }
  }

  private boolean hides(Member item, Member other) {
    return item.isExclusive() && now.graph().isBelow(item.owner(), other.owner());
  }

  /** The highest published names that pass the item on to the classes of a mod. */
  private List<KsidName> heirsOf(Member item) {
    if (comparison.isPublished(item.owner())) {
      return List.of(item.owner());
    }
    return now.graph().nearestDescendants(item.owner(), comparison::isPublished).stream()
        .filter(heir -> !now.classes().containsKey(heir) || isInForce(item, heir))
        .toList();
  }

  private boolean isInForce(Member item, KsidName className) {
    return now.classInfo(className).items().containsEntry(item.name(), item);
  }
}
