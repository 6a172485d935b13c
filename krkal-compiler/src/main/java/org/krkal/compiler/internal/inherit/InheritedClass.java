package org.krkal.compiler.internal.inherit;

import com.google.common.base.Equivalence;
import com.google.common.collect.ImmutableList;
import java.util.List;
import org.krkal.compiler.model.ClassInfo;
import org.krkal.compiler.model.Member;

/**
 * A class, with all that inheritance made it of.
 *
 * @param parents its nearest ancestors among the classes
 * @param own the items of its own blocks, other than static ones
 * @param isSound whether it came about without a conflict to report
 */
public record InheritedClass(
    ClassInfo info, ImmutableList<ClassInfo> parents, ImmutableList<Member> own, boolean isSound) {
  boolean isMadeOf(List<ClassInfo> otherParents, List<Member> otherOwn) {
    return isSound && areTheSame(parents, otherParents) && areTheSame(own, otherOwn);
  }

  private static <T> boolean areTheSame(List<T> first, List<T> second) {
    return Equivalence.identity().<T>pairwise().equivalent(first, second);
  }
}
