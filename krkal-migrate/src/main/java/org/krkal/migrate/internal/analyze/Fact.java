package org.krkal.migrate.internal.analyze;

import com.google.common.collect.Streams;
import java.util.stream.Stream;
import org.krkal.migrate.internal.model.Type;

/** Something that is certain at one point of a body. */
sealed interface Fact {
  /** What can make it false. */
  Stream<Change> dependencies();

  /** A fact that holds for as long as its subject keeps its value. */
  record Is(Access subject, Quality quality) implements Fact {
    @Override
    public Stream<Change> dependencies() {
      Change death = subject == Access.Fixed.THIS ? Change.Death.OF_BUSY : Change.Death.OF_IDLE;
      return quality == Quality.ALIVE
          ? Stream.concat(subject.dependencies(), Stream.of(death))
          : subject.dependencies();
    }
  }

  /** What a value can be known to be. */
  enum Quality {
    ALIVE,
    NOT_NULL,
    NOT_NEGATIVE,
    /** Less than some int, so that it can be incremented without wrapping. */
    NOT_LARGEST
  }

  /** {@code stride * number + spare} is at most the count of an array, without any wrapping. */
  record Fits(Access number, Limit limit) implements Fact {
    @Override
    public Stream<Change> dependencies() {
      return Streams.concat(
          number.dependencies(),
          limit.array().dependencies(),
          Stream.of(new Change.OfCounts(limit.element())));
    }
  }

  /** How an array limits a number; the stride is positive. */
  record Limit(Access array, Type element, int stride, long spare) {
    /** The limit of a number that is smaller by {@code steps}. */
    Limit below(int steps) {
      return new Limit(array, element, stride, spare + (long) stride * steps);
    }
  }
}
