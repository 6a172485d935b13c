package org.krkal.inspect.internal.diff;

import static com.google.common.collect.ImmutableSet.toImmutableSet;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Multimaps;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.krkal.compiler.model.KsidName;
import org.krkal.compiler.model.Member;
import org.krkal.compiler.model.SourceUnit;
import org.krkal.compiler.model.Symbol;
import org.krkal.compiler.model.TypeInformation;
import org.krkal.filesystem.SourceFile;
import org.krkal.lexer.diag.Span;

/** Two versions of a project, how their names correspond, and what has been found so far. */
final class Comparison {
  private final TypeInformation old;
  private final TypeInformation now;
  private final ListMultimap<KsidName, Member> oldItems;
  private final ListMultimap<KsidName, Member> itemsNow;
  private final ImmutableSet<SourceFile> libraryNow;
  private final Set<Finding> findings = new LinkedHashSet<>();

  Comparison(TypeInformation old, TypeInformation now) {
    this.old = old;
    this.now = now;
    this.oldItems = Multimaps.index(old.members(), Member::name);
    this.itemsNow = Multimaps.index(now.members(), Member::name);
    this.libraryNow =
        now.units().stream()
            .filter(SourceUnit::isLibrary)
            .map(SourceUnit::file)
            .collect(toImmutableSet());
  }

  TypeInformation old() {
    return old;
  }

  TypeInformation now() {
    return now;
  }

  /** The items of this name that the old version had, in any class. */
  List<Member> oldItems(KsidName name) {
    return oldItems.get(name);
  }

  /** The items of this name that the new version has, in any class. */
  List<Member> itemsNow(KsidName name) {
    return itemsNow.get(name);
  }

  static List<Member> ownedBy(KsidName owner, List<Member> items) {
    return items.stream().filter(item -> item.owner().equals(owner)).toList();
  }

  /** Whether both versions declare the name, as the same kind of thing. */
  boolean isKept(KsidName name) {
    Symbol before = old.symbols().get(name);
    Symbol after = now.symbols().get(name);
    return before != null && after != null && before.description().equals(after.description());
  }

  /**
   * Whether a mod can have used this name of the new version. It may include the library itself.
   */
  boolean isPublished(KsidName name) {
    return old.symbols().containsKey(name) ? isKept(name) : isInLibrary(name);
  }

  /** Whether the compiler supplies this name of the new version. */
  boolean isInLibrary(KsidName name) {
    return libraryNow.contains(now.symbol(name).span().file());
  }

  /** Whether the new version has some file of the component of {@code unit}. */
  boolean keepsComponentOf(SourceUnit unit) {
    return hasComponent(now, unit);
  }

  static boolean hasComponent(TypeInformation types, SourceUnit unit) {
    return types.units().stream()
        .anyMatch(other -> other.componentVersion().equals(unit.componentVersion()));
  }

  /** Reports a breach. {@code subject} is a name or the name of a file, and starts the message. */
  void breach(String code, Object subject, Span span, String what) {
    add(true, code, subject.toString(), span, what);
  }

  void warn(String code, Object subject, Span span, String what) {
    add(false, code, subject.toString(), span, what);
  }

  private void add(boolean isBreach, String code, String name, Span span, String what) {
    findings.add(new Finding(isBreach, code, name, "`" + name + "` " + what, span));
  }

  ImmutableList<Finding> findings() {
    return ImmutableList.copyOf(findings);
  }
}
