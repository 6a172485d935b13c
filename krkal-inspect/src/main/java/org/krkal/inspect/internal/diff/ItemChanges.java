package org.krkal.inspect.internal.diff;

import com.google.common.collect.Lists;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.krkal.compiler.model.Declaration;
import org.krkal.compiler.model.Member;
import org.krkal.compiler.model.Parameter;
import org.krkal.compiler.model.SourceUnit;
import org.krkal.compiler.model.TypeInformation;
import org.krkal.lexer.diag.Span;

/** What has become of the items that the old version had. */
final class ItemChanges {
  private final Comparison comparison;
  private final TypeInformation old;
  private final TypeInformation now;
  private final Set<List<Object>> reportedMoves = new HashSet<>();

  ItemChanges(Comparison comparison) {
    this.comparison = comparison;
    this.old = comparison.old();
    this.now = comparison.now();
  }

  void find() {
    old.members().stream()
        .filter(item -> comparison.isKept(item.name()) && comparison.isKept(item.owner()))
        .forEach(this::compare);
  }

  private void compare(Member before) {
    List<Member> inForce =
        before.isStatic()
            ? comparison.itemsNow(before.name())
            : now.classInfo(before.owner()).items().get(before.name());
    List<Member> own = Comparison.ownedBy(before.owner(), inForce);
    // An item may move up to an ancestor, where the class still gets it.
    int inForceBefore =
        before.isStatic() ? 1 : old.classInfo(before.owner()).items().get(before.name()).size();
    if (own.isEmpty() && inForce.size() < inForceBefore) {
      comparison.breach(
          "removed-item",
          before.name(),
          before.origin().span(),
          "is no longer in `" + before.owner() + "`");
      return;
    }
    List<Member> successors = own.isEmpty() ? inForce : own;
    compareHiding(before, successors.get(0));
    compareFiles(before, successors.get(0));
    if (before instanceof Member.Method method) {
      compareParameters(method, Lists.transform(successors, item -> (Member.Method) item));
    }
  }

  private void compareHiding(Member before, Member after) {
    if (AddedItems.isSole(before) || before.isStatic()) {
      return;
    }
    Span span = after.origin().span();
    String owner = "`" + before.owner() + "`";
    boolean hasMoved = !after.owner().equals(before.owner());
    if (!before.isExclusive() && after.isExclusive()) {
      comparison.breach(
          "changed-override",
          before.name(),
          span,
          "is now `override` in " + owner + ", so a mod cannot have a body beside it");
    } else if (before.isExclusive() && hasMoved) {
      comparison.warn(
          "moved-item",
          before.name(),
          span,
          "is now inherited by " + owner + ", so it does not hide one that a mod puts above");
    } else if (before.isExclusive() && !after.isExclusive()) {
      comparison.breach(
          "changed-override",
          before.name(),
          span,
          "is no longer `override` in "
              + owner
              + ", so it conflicts with one that a mod puts above");
    }
  }

  /** A mod that replaces the file still has the item in it. One warning serves a whole class. */
  private void compareFiles(Member before, Member after) {
    SourceUnit from = before.origin().unit();
    SourceUnit to = after.origin().unit();
    if (before.isExclusive()
        && before.owner().equals(after.owner())
        && !from.equals(old.project())
        && !from.componentVersion().equals(to.componentVersion())
        && !from.file().name().equals(to.file().name())
        && reportedMoves.add(List.of(before.owner(), from))) {
      comparison.warn(
          "moved-item",
          before.name(),
          after.origin().span(),
          "has left `" + from.file().name() + "`, so a mod that replaces that file has it twice");
    }
  }

  private void compareParameters(Member.Method before, List<Member.Method> after) {
    boolean isKept =
        before.symbol().isDirect()
            ? acceptsTheSameCalls(before.parameters(), after.get(0).parameters())
            : before.parameters().stream()
                .filter(parameter -> comparison.isKept(parameter.name().orElseThrow()))
                .allMatch(parameter -> after.stream().anyMatch(body -> takes(body, parameter)));
    if (!isKept) {
      comparison.breach(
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
    return after.size() >= before.size()
        && required(after, now) <= required(before, old)
        && IntStream.range(0, before.size()).allMatch(i -> agree(before.get(i), after.get(i)));
  }

  /** Only trailing parameters can be left out. */
  private static int required(List<Parameter> parameters, TypeInformation types) {
    int count = parameters.size();
    while (count > 0 && types.defaults().containsKey(parameters.get(count - 1))) {
      count--;
    }
    return count;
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
}
