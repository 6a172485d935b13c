package org.krkal.tests.random;

import java.util.List;

/**
 * A well-typed program, and what it prints. This package shares no code with the compiler. Programs
 * have different names and start their lines with them, so many can be built as one project.
 *
 * @param declarations the top-level declarations, which compile in any order
 */
public record RandomProgram(String name, List<String> declarations, List<String> output) {
  /** What every project of such programs starts with. */
  public static final String PRELUDE =
      """
      #head { version 1000_0000_0000_0001; include "System.Standard_6B1E_D47A_90C3_28F5.kc" 3E92_A5C8_17F0_B46D; }
      class Shared {
        static direct int $AsInt(int value) { return value; }
        static direct void $Say(string program, int value) {
          @Console.WriteLine(program + " " + @Clock.Turn()->ToString() + " " + value->ToString());
        }
      }
      """;

  private static final int LEAST_LINES = 20;

  /** The first program from this seed that prints enough and ends soon enough. */
  public static RandomProgram of(long seed) {
    Dice dice = new Dice(seed);
    while (true) {
      Author author = new Author("P" + seed, dice);
      Machine machine = new Machine(author.schema);
      try {
        machine.run();
      } catch (Machine.OutOfFuel tooLong) {
        continue;
      }
      if (machine.output.size() >= LEAST_LINES) {
        return new RandomProgram(author.program, author.declarations(), machine.output);
      }
    }
  }

  public String text() {
    return String.join("\n", declarations) + "\n";
  }
}
