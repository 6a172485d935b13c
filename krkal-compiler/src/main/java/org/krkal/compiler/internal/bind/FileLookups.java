package org.krkal.compiler.internal.bind;

import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import com.google.common.collect.Maps;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.krkal.compiler.internal.names.Mentions;
import org.krkal.compiler.model.KsidName;

/**
 * The evidence of all routines in a file, condensed so that most edits are dismissed at a glance.
 */
final class FileLookups {
  private final Mentions names;
  private final Map<KsidName, List<Evidence.Answer>> answersByClass = new HashMap<>();
  private final List<Evidence.Answer> otherAnswers = new ArrayList<>();

  FileLookups(List<Evidence> routines) {
    names = new Mentions(Iterables.concat(Lists.transform(routines, Evidence::names)));
    for (Evidence.Answer answer : Iterables.concat(Lists.transform(routines, Evidence::answers))) {
      if (answer.subject() == null) {
        otherAnswers.add(answer);
      } else {
        answersByClass.computeIfAbsent(answer.subject(), unused -> new ArrayList<>()).add(answer);
      }
    }
  }

  /** If not, the evidence of each routine has to be looked at. */
  boolean surelyHoldIn(ConstantTable project, Changes changes) {
    Iterable<Evidence.Answer> aboutChangedClasses =
        Iterables.concat(Maps.filterKeys(answersByClass, changes.classes()::contains).values());
    return !names.mayBeAffectedBy(changes.names())
        && Iterables.all(
            Iterables.concat(aboutChangedClasses, otherAnswers), answer -> answer.holdsIn(project));
  }
}
