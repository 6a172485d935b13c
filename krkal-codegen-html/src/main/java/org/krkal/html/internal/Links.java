package org.krkal.html.internal;

import com.google.common.base.Ascii;
import com.google.common.collect.HashMultiset;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Multimaps;
import com.google.common.collect.Multiset;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.krkal.compiler.model.KsidName;
import org.krkal.compiler.model.Member;
import org.krkal.compiler.model.NameKind;
import org.krkal.compiler.model.Symbol;
import org.krkal.compiler.model.TypeInformation;

/**
 * The page of each name. Classes, enums and sets have their own; other names are on their prefix's.
 */
final class Links {
  static final String INDEX = "index.html";

  private final TypeInformation types;
  private final Map<KsidName, String> pages = new LinkedHashMap<>();
  private final ListMultimap<KsidName, Member> items;

  /** The text and target of a hyperlink. */
  record Link(String text, String href) {}

  Links(TypeInformation types) {
    this.types = types;
    this.items = Multimaps.index(types.members(), Member::name);
    Multiset<String> stems = HashMultiset.create();
    for (Symbol symbol : types.symbols().values()) {
      if (hasPage(symbol)) {
        // Some file systems do not tell letter case apart.
        String stem = (symbol.name().isSystem() ? "system." : "user.") + symbol.name().shortText();
        int namesakes = stems.add(Ascii.toLowerCase(stem), 1);
        pages.put(symbol.name(), stem + (namesakes == 0 ? "" : "-" + (namesakes + 1)) + ".html");
      }
    }
  }

  private boolean hasPage(Symbol symbol) {
    KsidName name = symbol.name();
    boolean isInOrder =
        !types.graph().parents(name).isEmpty() || !types.graph().children(name).isEmpty();
    boolean belongsToOneClass =
        items.get(name).size() == 1 && items.get(name).get(0).owner().equals(name.prefix());
    boolean isPart =
        symbol.kind() == NameKind.PARAM
            || types.symbols().get(name.prefix()) instanceof Symbol.Enumeration;
    return symbol.kind() == NameKind.CLASS || isInOrder || !(belongsToOneClass || isPart);
  }

  /** The file of each name that has one. */
  Map<KsidName, String> pages() {
    return pages;
  }

  List<Member> itemsNamed(KsidName name) {
    return items.get(name);
  }

  Link to(KsidName name) {
    KsidName holder = name;
    while (!holder.isRoot() && !pages.containsKey(holder)) {
      holder = holder.prefix();
    }
    String page = pages.getOrDefault(holder, INDEX);
    return new Link(name.toString(), holder.equals(name) ? page : page + "#" + name.shortText());
  }
}
