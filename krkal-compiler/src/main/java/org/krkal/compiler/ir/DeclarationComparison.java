package org.krkal.compiler.ir;

import com.google.common.collect.Lists;
import java.util.List;
import java.util.function.Function;
import org.krkal.compiler.model.DataObject;
import org.krkal.compiler.model.Member;
import org.krkal.compiler.model.Origin;
import org.krkal.compiler.model.Parameter;
import org.krkal.compiler.model.TypeInformation;

/** Compares what two programs declare, without regard to positions. */
final class DeclarationComparison {
  private DeclarationComparison() {}

  static boolean areAlike(Program first, Program second) {
    TypeInformation one = first.types();
    TypeInformation other = second.types();
    return first.dialect().equals(second.dialect())
        && one.graph().equals(other.graph())
        && one.symbols().values().asList().equals(other.symbols().values().asList())
        && agree(one.units(), other.units(), unit -> unit.file().path())
        && agree(one.members(), other.members(), member -> member.accept(new Essence()))
        && agree(one.dataObjects(), other.dataObjects(), DeclarationComparison::essenceOf)
        && agree(first.routines(), second.routines(), routine -> routine.origin().order());
  }

  @SuppressWarnings("ReferenceEquality") // Nearly all are the same instance, which is quick to see.
  private static <T> boolean agree(List<T> first, List<T> second, Function<T, ?> essence) {
    if (first.size() != second.size()) {
      return false;
    }
    for (int i = 0; i < first.size(); i++) {
      T one = first.get(i);
      T other = second.get(i);
      if (one != other && !essence.apply(one).equals(essence.apply(other))) {
        return false;
      }
    }
    return true;
  }

  private static List<?> essenceOf(Origin origin) {
    return List.of(origin.owner(), origin.order(), origin.unit().file().path());
  }

  private static List<?> essenceOf(DataObject object) {
    return List.of(
        object.name(),
        object.className(),
        Lists.transform(
            object.blocks(), block -> List.of(block.name(), essenceOf(block.origin()))));
  }

  private static List<?> essenceOf(Parameter parameter) {
    return List.of(parameter.name(), parameter.type(), parameter.isRet(), parameter.combiner());
  }

  /** What decides how an item is inherited and called. */
  private static final class Essence implements Member.Visitor<List<?>> {
    @Override
    public List<?> visitVariable(Member.Variable variable) {
      return List.of(essenceOf(variable.origin()), variable.symbol());
    }

    @Override
    public List<?> visitMethod(Member.Method method) {
      return List.of(
          essenceOf(method.origin()),
          method.symbol(),
          method.isOverride(),
          Lists.transform(method.parameters(), DeclarationComparison::essenceOf));
    }

    @Override
    public List<?> visitGroup(Member.Group group) {
      return List.of(essenceOf(group.origin()), group.name());
    }

    @Override
    public List<?> visitControl(Member.Control control) {
      return List.of(essenceOf(control.origin()), control.name());
    }
  }
}
