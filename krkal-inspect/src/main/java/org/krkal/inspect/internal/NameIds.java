package org.krkal.inspect.internal;

import static com.google.common.collect.ImmutableList.toImmutableList;

import com.google.common.collect.ImmutableList;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import org.krkal.compiler.model.KsidName;
import org.krkal.compiler.model.TypeInformation;

/** Spells each name briefly, with versions only where two names would otherwise look alike. */
public final class NameIds {
  private final Map<KsidName, String> ids = new HashMap<>();

  /** Spellings that are unique within one project. */
  public NameIds(TypeInformation types) {
    Map<String, KsidName> firstByText = new HashMap<>();
    for (KsidName name : types.symbols().keySet()) {
      String text = name.toString();
      KsidName namesake = firstByText.putIfAbsent(text, name);
      ids.put(name, namesake == null ? text : name.versionedText());
      if (namesake != null) {
        ids.put(namesake, namesake.versionedText());
      }
    }
  }

  /** The spelling of a name. */
  public String of(KsidName name) {
    String id = ids.get(name);
    return id == null ? name.toString() : id;
  }

  /** The spellings of names. */
  public ImmutableList<String> of(Collection<KsidName> names) {
    return names.stream().map(this::of).collect(toImmutableList());
  }
}
