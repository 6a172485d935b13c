package org.krkal.compiler.internal.bind;

import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.krkal.compiler.internal.names.Mentions;
import org.krkal.compiler.model.KsidName;

/**
 * The evidence of all routines in a file, condensed so that most edits are dismissed at a glance.
 */
final class Reliances {
  private final Mentions names;
  private final Set<KsidName> classes = new HashSet<>();
  private final List<Evidence.Answer> otherAnswers = new ArrayList<>();

  Reliances(List<Evidence> routines) {
    names = new Mentions(Iterables.concat(Lists.transform(routines, Evidence::names)));
    for (Evidence.Answer answer : Iterables.concat(Lists.transform(routines, Evidence::answers))) {
      if (answer.subject() == null) {
        otherAnswers.add(answer);
      } else {
        classes.add(answer.subject());
      }
    }
  }

  /** If not, the evidence of each routine has to be looked at. */
  boolean surelyHoldIn(ConstantTable project, Changes changes) {
    return !names.mayBeAffectedBy(changes.names())
        && !changes.touchAnyOf(classes)
        && Iterables.all(otherAnswers, answer -> answer.holdsIn(project));
  }
}
