package org.krkal.compiler.internal.inherit;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableListMultimap;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.krkal.compiler.internal.declare.Declarations;
import org.krkal.compiler.model.ClassInfo;
import org.krkal.compiler.model.KsidName;
import org.krkal.compiler.model.Member;
import org.krkal.compiler.model.NameGraph;
import org.krkal.compiler.model.Symbol;
import org.krkal.lexer.diag.Code;
import org.krkal.lexer.diag.Diagnostic;
import org.krkal.lexer.diag.DiagnosticLog;
import org.krkal.lexer.diag.Outcome;
import org.krkal.lexer.diag.Span;

/**
 * Gives each class every item of its ancestors once, except those that an exclusive item of the
 * same name hides. An exclusive item that is left beside another of its name is a conflict.
 */
public final class Inheritance {
  private final Declarations declarations;
  private final NameGraph graph;
  private final DiagnosticLog log = new DiagnosticLog();

  private final Map<KsidName, InheritedClass> classes = new LinkedHashMap<>();

  private Inheritance(Declarations declarations, NameGraph graph) {
    this.declarations = declarations;
    this.graph = graph;
  }

  /**
   * Every class by name, each after its ancestors. One of {@code earlier} stays if its parents and
   * items have.
   */
  public static Outcome<ImmutableMap<KsidName, InheritedClass>> resolve(
      Declarations declarations, Dependencies dependencies, Map<KsidName, InheritedClass> earlier) {
    return new Inheritance(declarations, dependencies.graph())
        .run(dependencies.parentClasses(), earlier);
  }

  private Outcome<ImmutableMap<KsidName, InheritedClass>> run(
      Map<KsidName, ImmutableList<KsidName>> parentClasses, Map<KsidName, InheritedClass> earlier) {
    Map<KsidName, List<Member>> ownItems = declarations.objectItems();
    parentClasses.forEach(
        (name, parentNames) -> {
          List<ClassInfo> parents =
              Lists.transform(parentNames, parent -> requireNonNull(classes.get(parent)).info());
          List<Member> own = ownItems.getOrDefault(name, List.of());
          InheritedClass before = earlier.get(name);
          classes.put(
              name,
              before != null && before.isMadeOf(parents, own)
                  ? before
                  : inherit(
                      declarations.symbol(name),
                      ImmutableList.copyOf(parents),
                      ImmutableList.copyOf(own)));
        });
    return log.finish(ImmutableMap.copyOf(classes));
  }

  private InheritedClass inherit(
      Symbol symbol, ImmutableList<ClassInfo> parents, ImmutableList<Member> own) {
    if (parents.size() == 1 && own.isEmpty()) {
      return new InheritedClass(
          new ClassInfo(symbol.name(), parents.get(0).items()), parents, own, true);
    }
    boolean isSound = true;
    ImmutableListMultimap.Builder<KsidName, Member> items = ImmutableListMultimap.builder();
    for (Map.Entry<KsidName, Collection<Member>> namesakes : candidates(parents, own).entrySet()) {
      KsidName name = namesakes.getKey();
      Collection<Member> visible = withoutHidden(namesakes.getValue());
      if (isConflict(visible)
          && parents.stream().noneMatch(parent -> isConflict(parent.items().get(name)))) {
        log.report(conflict(symbol, visible));
        isSound = false;
      }
      items.putAll(name, visible);
    }
    return new InheritedClass(new ClassInfo(symbol.name(), items.build()), parents, own, isSound);
  }

  /** The items by name, each once. Most names come from one parent, whose list then serves. */
  private static Map<KsidName, Collection<Member>> candidates(
      List<ClassInfo> parents, List<Member> own) {
    Map<KsidName, Collection<Member>> candidates = new LinkedHashMap<>();
    for (ClassInfo parent : parents) {
      parent
          .items()
          .asMap()
          .forEach((name, items) -> candidates.merge(name, items, Inheritance::union));
    }
    own.forEach(item -> candidates.merge(item.name(), ImmutableList.of(item), Inheritance::union));
    return candidates;
  }

  private static Collection<Member> union(Collection<Member> first, Collection<Member> second) {
    return ImmutableSet.<Member>builderWithExpectedSize(first.size() + second.size())
        .addAll(first)
        .addAll(second)
        .build();
  }

  private Collection<Member> withoutHidden(Collection<Member> namesakes) {
    if (!isConflict(namesakes)) {
      return namesakes;
    }
    List<Member> hiders = namesakes.stream().filter(Member::isExclusive).toList();
    return namesakes.stream()
        .filter(
            item -> hiders.stream().noneMatch(hider -> graph.isBelow(hider.owner(), item.owner())))
        .toList();
  }

  private static boolean isConflict(Collection<Member> namesakes) {
    return namesakes.size() > 1 && Iterables.any(namesakes, Member::isExclusive);
  }

  private static Diagnostic conflict(Symbol heir, Collection<Member> rivals) {
    Member any = rivals.iterator().next();
    Optional<Member> own =
        rivals.stream().filter(item -> item.owner().equals(heir.name())).findFirst();
    Span span = own.map(item -> item.origin().span()).orElse(heir.span());
    Diagnostic report =
        Diagnostic.of(
            Code.INHERITANCE_CONFLICT,
            span,
            "`"
                + heir.name()
                + "` gets `"
                + any.name()
                + "` more than once, and may have only one");
    for (Member rival : rivals) {
      if (!rival.owner().equals(heir.name())) {
        report = report.withNote(rival.origin().span(), "inherited from `" + rival.owner() + "`");
      }
    }
    String how = any instanceof Member.Method ? " with `override`" : "";
    return report.withHelp(
        "define `"
            + any.name()
            + "` in `"
            + heir.name()
            + "`"
            + how
            + ", which hides the inherited ones");
  }
}
