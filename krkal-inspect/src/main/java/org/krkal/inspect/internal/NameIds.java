package org.krkal.inspect.internal;

import static com.google.common.collect.ImmutableList.toImmutableList;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Maps;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.krkal.compiler.model.KsidName;
import org.krkal.compiler.model.TypeInformation;

/** Spells each name briefly, with versions only where two names would otherwise look alike. */
public final class NameIds {
  private final ImmutableList<KsidName> names;
  private final Set<KsidName> namesakes = new HashSet<>();

  /** Spellings that are unique within one project. */
  public NameIds(TypeInformation types) {
    names = types.symbols().keySet().asList();
    Map<String, KsidName> firstOfUser = Maps.newHashMapWithExpectedSize(names.size());
    Map<String, KsidName> firstOfSystem = new HashMap<>();
    for (KsidName name : names) {
      KsidName namesake =
          (name.isSystem() ? firstOfSystem : firstOfUser).putIfAbsent(name.shortText(), name);
      if (namesake != null) {
        namesakes.add(name);
        namesakes.add(namesake);
      }
    }
  }

  /** The spellings for a later state of the project. */
  NameIds after(TypeInformation edited) {
    return names.equals(edited.symbols().keySet().asList()) ? this : new NameIds(edited);
  }

  /** Whether the two give every name the same spelling. */
  boolean spellsAs(NameIds other) {
    return namesakes.equals(other.namesakes);
  }

  /** The spelling of a name. */
  public String of(KsidName name) {
    return namesakes.contains(name) ? name.versionedText() : name.toString();
  }

  /** The spellings of names. */
  public ImmutableList<String> of(Collection<KsidName> names) {
    return names.stream().map(this::of).collect(toImmutableList());
  }
}
