package org.krkal.compiler.internal.inherit;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ImmutableListMultimap;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.LinkedHashMultimap;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.SetMultimap;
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
import org.krkal.compiler.model.NameKind;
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
  private final ListMultimap<KsidName, Member> ownItems = ArrayListMultimap.create();
  private final Map<KsidName, ClassInfo> classes = new LinkedHashMap<>();

  private Inheritance(Declarations declarations, NameGraph graph) {
    this.declarations = declarations;
    this.graph = graph;
  }

  /** Every class by name, each after its ancestors. */
  public static Outcome<ImmutableMap<KsidName, ClassInfo>> resolve(
      Declarations declarations, NameGraph graph) {
    return new Inheritance(declarations, graph).run();
  }

  private Outcome<ImmutableMap<KsidName, ClassInfo>> run() {
    for (Declarations.Item item : declarations.items()) {
      if (!item.member().isStatic()) {
        ownItems.put(item.member().owner(), item.member());
      }
    }
    for (KsidName name : graph.topologicalOrder()) {
      Symbol symbol = declarations.symbols().get(name);
      if (symbol != null && symbol.kind() == NameKind.CLASS) {
        classes.put(name, inherit(symbol));
      }
    }
    return log.finish(ImmutableMap.copyOf(classes));
  }

  private ClassInfo inherit(Symbol symbol) {
    List<ClassInfo> parents =
        graph.nearestAncestors(symbol.name(), classes::containsKey).stream()
            .map(name -> requireNonNull(classes.get(name)))
            .toList();
    if (parents.size() == 1 && !ownItems.containsKey(symbol.name())) {
      return new ClassInfo(symbol.name(), parents.get(0).items());
    }
    SetMultimap<KsidName, Member> candidates = LinkedHashMultimap.create();
    parents.forEach(parent -> candidates.putAll(parent.items()));
    ownItems.get(symbol.name()).forEach(item -> candidates.put(item.name(), item));
    ImmutableListMultimap.Builder<KsidName, Member> items = ImmutableListMultimap.builder();
    candidates
        .asMap()
        .forEach(
            (name, namesakes) -> {
              Collection<Member> visible = withoutHidden(namesakes);
              if (isConflict(visible)
                  && parents.stream().noneMatch(parent -> isConflict(parent.items().get(name)))) {
                log.report(conflict(symbol, visible));
              }
              items.putAll(name, visible);
            });
    return new ClassInfo(symbol.name(), items.build());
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
    return namesakes.size() > 1 && namesakes.stream().anyMatch(Member::isExclusive);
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
