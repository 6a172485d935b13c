package org.krkal.cpp.internal.unit;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.krkal.cpp.internal.layout.ProgramPlan;

/** What the writing of one fragment asked about the program, and the answers that it got. */
final class Readings {
  private final List<Reading> readings = new ArrayList<>();
  private final List<Reading> beyondDeclarations = new ArrayList<>();
  private boolean isComplete = true;

  private record Reading(Function<ProgramPlan, ?> question, Object answer) {}

  <T> T read(ProgramPlan plan, Function<ProgramPlan, T> question) {
    T answer = readDeclared(plan, question);
    beyondDeclarations.add(readings.get(readings.size() - 1));
    return answer;
  }

  /** The same for a question that the declarations alone answer. */
  <T> T readDeclared(ProgramPlan plan, Function<ProgramPlan, T> question) {
    T answer = question.apply(plan);
    readings.add(new Reading(question, answer));
    return answer;
  }

  /** Notes that something was read without a record. */
  void markIncomplete() {
    isComplete = false;
  }

  /**
   * Whether writing the fragment for {@code plan} would give the same. It asks in the first order
   * and stops at a difference, so each question is one that the writing would ask too.
   *
   * @param declaresTheSame whether {@code plan} declares what the last one did in which they held
   */
  boolean holdIn(ProgramPlan plan, boolean declaresTheSame) {
    return isComplete
        && (declaresTheSame ? beyondDeclarations : readings)
            .stream().allMatch(reading -> reading.answer().equals(reading.question().apply(plan)));
  }
}
