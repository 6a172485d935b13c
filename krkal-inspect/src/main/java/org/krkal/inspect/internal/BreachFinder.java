package org.krkal.inspect.internal;

import static com.google.common.collect.ImmutableSet.toImmutableSet;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Multimaps;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.krkal.compiler.model.Constant;
import org.krkal.compiler.model.DataObject;
import org.krkal.compiler.model.Declaration;
import org.krkal.compiler.model.KsidName;
import org.krkal.compiler.model.Member;
import org.krkal.compiler.model.Parameter;
import org.krkal.compiler.model.SourceUnit;
import org.krkal.compiler.model.Symbol;
import org.krkal.compiler.model.Type;
import org.krkal.compiler.model.TypeInformation;
import org.krkal.filesystem.SourceFile;
import org.krkal.inspect.Compatibility;
import org.krkal.lexer.diag.Span;

/** Compares two versions of a project, and reports each break once, at its cause. */
public final class BreachFinder {
  private final TypeInformation old;
  private final TypeInformation now;
  private final ListMultimap<KsidName, Member> itemsNow;
  private final Set<Compatibility.Breach> breaches = new LinkedHashSet<>();
  private final Set<KsidName> broken = new HashSet<>();

  private BreachFinder(TypeInformation old, TypeInformation now) {
    this.old = old;
    this.now = now;
    this.itemsNow = Multimaps.index(now.members(), Member::name);
  }

  /** The breaks, names first. */
  public static ImmutableList<Compatibility.Breach> find(TypeInformation old, TypeInformation now) {
    BreachFinder finder = new BreachFinder(old, now);
    Set<SourceFile> library =
        old.units().stream()
            .filter(SourceUnit::isLibrary)
            .map(SourceUnit::file)
            .collect(toImmutableSet());
    old.symbols().values().stream()
        .filter(symbol -> !library.contains(symbol.span().file()))
        .forEach(finder::compare);
    old.members().stream()
        .filter(item -> !item.origin().unit().isLibrary())
        .forEach(finder::compare);
    old.graph().topologicalOrder().forEach(finder::compareParents);
    old.dataObjects().forEach(finder::compare);
    return ImmutableList.copyOf(finder.breaches);
  }

  private void compare(Symbol before) {
    KsidName name = before.name();
    Symbol after = now.symbols().get(name);
    if (after == null) {
      reportMissing(before);
      broken.add(name);
    } else if (!after.description().equals(before.description())) {
      reportChange("changed-kind", before, after);
      broken.add(name);
    } else if (!Declaration.of(after).equals(Declaration.of(before))
        || !typeOf(after).equals(typeOf(before))) {
      reportChange("changed-type", before, after);
    } else if (old.symbols().get(name.prefix()) instanceof Symbol.Enumeration) {
      compareValues(after);
    }
  }

  private static Optional<Type> typeOf(Symbol symbol) {
    if (symbol instanceof Symbol.Variable variable) {
      return Optional.of(variable.type());
    }
    return symbol instanceof Symbol.Method method ? Optional.of(method.result()) : Optional.empty();
  }

  /** Saves and levels hold the numbers of an enum, not its names. */
  private void compareValues(Symbol member) {
    Constant before = old.constants().get(member.name());
    Constant after = now.constants().get(member.name());
    if (before != null && after != null && !before.equals(after)) {
      report(
          "changed-value",
          member.name(),
          member.span(),
          "was " + Declaration.of(before) + ", and is now " + Declaration.of(after));
    }
  }

  private void reportMissing(Symbol before) {
    KsidName name = before.name();
    for (KsidName prefix = name.prefix(); !prefix.isRoot(); prefix = prefix.prefix()) {
      if (old.symbols().containsKey(prefix) && !now.symbols().containsKey(prefix)) {
        return;
      }
    }
    now.symbols().values().stream()
        .filter(other -> other.name().identifier().equals(name.identifier()))
        .filter(
            other ->
                other.name().toString().equals(name.toString())
                    && !old.symbols().containsKey(other.name()))
        .findFirst()
        .ifPresentOrElse(
            other ->
                report(
                    "changed-version",
                    name,
                    other.span(),
                    "has a new version, so it is another name; put `"
                        + name.versionedText()
                        + "` into `#names`"),
            () -> report("removed-name", name, before.span(), "has been removed or renamed"));
  }

  private void reportChange(String code, Symbol before, Symbol after) {
    report(
        code,
        before.name(),
        after.span(),
        "was `" + Declaration.of(before) + "`, and is now `" + Declaration.of(after) + "`");
  }

  private void compare(Member before) {
    if (broken.contains(before.name()) || !now.classes().containsKey(before.owner())) {
      return;
    }
    List<Member> inForce = inForce(now, before, itemsNow.get(before.name()));
    List<Member> own =
        inForce.stream().filter(item -> item.owner().equals(before.owner())).toList();
    // An item may move up to an ancestor, where the class still gets it.
    boolean isStillThere =
        !own.isEmpty() || inForce.size() >= inForce(old, before, List.of(before)).size();
    if (!isStillThere) {
      report(
          "removed-item",
          before.name(),
          before.origin().span(),
          "is no longer in `" + before.owner() + "`");
    } else if (before instanceof Member.Method method) {
      compareParameters(
          method, (own.isEmpty() ? inForce : own).stream().map(Member.Method.class::cast).toList());
    }
  }

  private static List<Member> inForce(TypeInformation types, Member item, List<Member> statics) {
    return item.isStatic() ? statics : types.classInfo(item.owner()).items().get(item.name());
  }

  private void compareParameters(Member.Method before, List<Member.Method> after) {
    boolean isKept =
        before.symbol().isDirect()
            ? acceptsTheSameCalls(before.parameters(), after.get(0).parameters())
            : before.parameters().stream()
                .filter(parameter -> !broken.contains(parameter.name().orElseThrow()))
                .allMatch(parameter -> after.stream().anyMatch(body -> takes(body, parameter)));
    if (!isKept) {
      report(
          "changed-parameters",
          before.name(),
          after.get(0).origin().span(),
          "was `"
              + Declaration.of(before, old)
              + "`, and is now `"
              + Declaration.of(after.get(0), now)
              + "`");
    }
  }

  private boolean acceptsTheSameCalls(List<Parameter> before, List<Parameter> after) {
    for (int i = 0; i < after.size(); i++) {
      boolean wasOptional = i >= before.size() || old.defaults().containsKey(before.get(i));
      if ((wasOptional && !now.defaults().containsKey(after.get(i)))
          || (i < before.size() && !agree(before.get(i), after.get(i)))) {
        return false;
      }
    }
    return after.size() >= before.size();
  }

  private static boolean takes(Member.Method body, Parameter parameter) {
    return body.parameters().stream().anyMatch(other -> agree(parameter, other));
  }

  private static boolean agree(Parameter first, Parameter second) {
    return first.name().equals(second.name())
        && first.type().equals(second.type())
        && first.isRet() == second.isRet()
        && first.combiner() == second.combiner();
  }

  private void compareParents(KsidName child) {
    for (KsidName parent : old.graph().parents(child)) {
      if (isKept(child) && isKept(parent) && !now.graph().isBelow(child, parent)) {
        report(
            "removed-dependency",
            child,
            now.symbol(child).span(),
            "is no longer below `" + parent + "`");
      }
    }
  }

  private boolean isKept(KsidName name) {
    return now.symbols().containsKey(name) && !broken.contains(name);
  }

  private void compare(DataObject before) {
    boolean isStillThere =
        now.dataObjects().stream()
            .anyMatch(
                after ->
                    after.name().equals(before.name())
                        && now.graph().isAtOrBelow(after.className(), before.className()));
    if (isKept(before.name()) && isKept(before.className()) && !isStillThere) {
      report(
          "removed-item",
          before.name(),
          before.blocks().get(0).origin().span(),
          "is no longer a data object of `" + before.className() + "`");
    }
  }

  private void report(String code, KsidName name, Span span, String what) {
    breaches.add(
        new Compatibility.Breach(
            code,
            name.toString(),
            "`" + name + "` " + what,
            span.file().toString(),
            span.line(),
            span.column()));
  }
}
