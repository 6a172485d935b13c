package org.krkal.compiler.internal.lint;

import static com.google.common.collect.ImmutableSet.toImmutableSet;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.krkal.compiler.dispatch.RunOrder;
import org.krkal.compiler.model.ClassInfo;
import org.krkal.compiler.model.KsidName;
import org.krkal.compiler.model.Member;
import org.krkal.compiler.model.SourceUnit;
import org.krkal.lexer.internal.advice.Edits;

/** Tells where an item can be made to hide its ancestors' without causing a conflict below. */
final class Overriding {
  private final ProjectFacts project;

  Overriding(ProjectFacts project) {
    this.project = project;
  }

  /** Whether {@code owner} could get a variable or an {@code override} body called {@code name}. */
  boolean hasRoomFor(KsidName owner, KsidName name) {
    return itemsAtOrBelow(owner, name).stream()
        .allMatch(
            item ->
                project.graph().isBelow(owner, item.owner())
                    || (item.isExclusive() && project.graph().isBelow(item.owner(), owner)));
  }

  /**
   * Adds {@code override} to the bodies in the descendants of {@code top}'s class, of which {@code
   * lower} is one. Nothing if they are in several files, or if some class would still have two.
   */
  Optional<Edits> ofAllBelow(Member.Method top, Member.Method lower) {
    if (top.isStatic()
        || !top.name().equals(lower.name())
        || !project.classesAtOrBelow(top.owner()).allMatch(heir -> isOneLine(heir, top.name()))) {
      return Optional.empty();
    }
    Edits edits = new Edits();
    for (Member body : itemsAtOrBelow(top.owner(), top.name())) {
      if (!body.isExclusive() && project.graph().isBelow(body.owner(), top.owner())) {
        SourceUnit unit = body.origin().unit();
        if (unit.isLibrary() || !unit.equals(lower.origin().unit())) {
          return Optional.empty();
        }
        edits.before(project.methodSyntax(body).type().span(), "override ");
      }
    }
    return Optional.of(edits);
  }

  /** Whether of any two bodies that a class has, one is in an ancestor of the other's class. */
  private boolean isOneLine(ClassInfo heir, KsidName method) {
    List<Member> bodies = RunOrder.sort(heir.items().get(method), Member::origin, project.graph());
    return IntStream.range(1, bodies.size())
        .allMatch(i -> project.graph().isBelow(bodies.get(i).owner(), bodies.get(i - 1).owner()));
  }

  private Set<Member> itemsAtOrBelow(KsidName className, KsidName name) {
    return project
        .classesAtOrBelow(className)
        .flatMap(heir -> heir.items().get(name).stream())
        .collect(toImmutableSet());
  }
}
