package org.krkal.cpp.internal.dispatch;

import com.google.common.collect.Multimaps;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.krkal.compiler.ir.Invocation;
import org.krkal.compiler.model.KsidName;
import org.krkal.cpp.internal.layout.ProgramPlan;
import org.krkal.cpp.internal.unit.CallShape;
import org.krkal.cpp.internal.unit.FragmentBuilder;

/**
 * Decides which shapes of call have their answers written out. The others hand over to the
 * runtime's general path, so that the code cannot grow as shapes times classes.
 */
public final class Shapes {
  // Sizes are those of Choice.
  private static final int ALWAYS_WRITTEN_OUT = 32;
  private static final int LARGEST_BY_DEFAULT = 256;
  private static final int LARGEST_IN_RELEASE = 50_000;

  /** The shapes of one method may together be this many times as large as its largest. */
  private static final int MOST_COPIES = 16;

  private final ProgramPlan plan;
  private final Map<Callee, Choice> writtenOut = new HashMap<>();

  private record Callee(Invocation.Target target, KsidName receiverClass, KsidName selector) {
    static Callee of(CallShape shape) {
      return new Callee(shape.target(), shape.receiverClass(), shape.selector());
    }
  }

  /** Decides for all the shapes of a program. */
  public Shapes(ProgramPlan plan, Collection<CallShape> shapes) {
    this.plan = plan;
    Multimaps.index(shapes, CallShape::selector).asMap().values().forEach(this::decideForOneMethod);
  }

  private void decideForOneMethod(Collection<CallShape> shapes) {
    Map<Callee, Choice> choices = new HashMap<>();
    List<Integer> sizes =
        shapes.stream()
            .map(
                shape ->
                    choices.computeIfAbsent(Callee.of(shape), unused -> Choice.of(shape, plan)))
            .map(Choice::size)
            .toList();
    int limit = limitFor(sizes);
    choices.values().removeIf(choice -> choice.size() > limit);
    writtenOut.putAll(choices);
  }

  private int limitFor(List<Integer> sizes) {
    int allowed = plan.isRelease() ? LARGEST_IN_RELEASE : LARGEST_BY_DEFAULT;
    long total = 0;
    long largest = 0;
    for (int size : sizes) {
      if (size > ALWAYS_WRITTEN_OUT && size <= allowed) {
        total += size;
        largest = Math.max(largest, size);
      }
    }
    return total <= MOST_COPIES * largest ? allowed : ALWAYS_WRITTEN_OUT;
  }

  /** Writes the function of one of the shapes. */
  public void emit(CallShape shape, FragmentBuilder fragment) {
    new ShapeEmitter(fragment, shape).emit(Optional.ofNullable(writtenOut.get(Callee.of(shape))));
  }
}
