package org.krkal.bench;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toCollection;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import org.apache.commons.math3.random.MersenneTwister;
import org.krkal.filesystem.BundledText;

/** A generated, game-shaped project of about 600 lines a file, and the edits that are timed. */
record SampleProject(Path file, Path editedFile, int files) {
  private static final int CLASSES_PER_FILE = 12;
  private static final int BASE_CLASSES = 24;
  private static final int PARENTS = 3;
  private static final String STATEMENT = "    return sum;";
  private static final String ITEM = "  Thing[] near;";

  static SampleProject write(Path folder, int files) throws IOException {
    Files.createDirectories(folder);
    Dice dice = new Dice();
    int classes = files * CLASSES_PER_FILE;
    StringBuilder includes = new StringBuilder();
    for (int index = 0; index < files; index++) {
      Files.writeString(folder.resolve(fileName(index)), component(index, classes, dice));
      includes.append("  include \"" + fileName(index) + "\" " + version(2, index) + ";\n");
    }
    String kinds = IntStream.range(0, classes).mapToObj(n -> "$Kind" + n).collect(joining(", "));
    Path project = folder.resolve("Big_" + version(3, 0) + ".kcp");
    Files.writeString(project, fill("Project", Map.of("includes", includes, "kinds", kinds)));
    return new SampleProject(project, folder.resolve(fileName(files / 2)), files);
  }

  private static String component(int index, int classes, Dice dice) {
    StringBuilder text =
        new StringBuilder("#head {\n  version " + version(2, index) + ";\n  component;\n}\n");
    for (int n = index * CLASSES_PER_FILE; n < (index + 1) * CLASSES_PER_FILE; n++) {
      text.append(
          fill(
              "Class",
              Map.of(
                  "name", "Kind" + n,
                  "parents", n < BASE_CLASSES ? "Thing" : parents(dice),
                  "other", "Kind" + dice.below(classes),
                  "a", 2 + dice.below(8),
                  "b", 2 + dice.below(8),
                  "c", 11 + dice.below(87))));
    }
    return text.toString();
  }

  private static String parents(Dice dice) {
    List<Integer> pool =
        IntStream.range(0, BASE_CLASSES / 2)
            .mapToObj(n -> 2 * n)
            .collect(toCollection(ArrayList::new));
    StringJoiner parents = new StringJoiner(", ");
    for (int i = 0; i < PARENTS; i++) {
      Collections.swap(pool, dice.below(pool.size()), pool.size() - 1);
      parents.add("Kind" + pool.remove(pool.size() - 1));
    }
    return parents.toString();
  }

  private static String fill(String template, Map<String, Object> values) {
    String text = BundledText.read(SampleProject.class, template + ".template");
    for (Map.Entry<String, Object> value : values.entrySet()) {
      text = text.replace("<" + value.getKey() + ">", value.getValue().toString());
    }
    return text;
  }

  private static String fileName(int index) {
    return "Part" + index + "_" + version(1, index) + ".kc";
  }

  private static String version(int kind, int index) {
    return Table.format("%04X_0000_0000_%04X", kind, index);
  }

  /** Adds a line to one body, which leaves the checksum as it is. */
  void editBody(int edit) throws IOException {
    Files.writeString(editedFile, withLineBefore(STATEMENT, "    x += " + edit + ";"));
  }

  /** Adds a class with code of its own below the root class. */
  void addClass(int edit) throws IOException {
    String name = "Added" + edit;
    String body = "{ int n; retadd int $Rate(int base) { return n + base; } }";
    String text = "depend Thing << " + name + ";\nclass " + name + " " + body + "\n";
    Files.writeString(editedFile, text, StandardOpenOption.APPEND);
  }

  /** Adds a variable that every object inherits. */
  void addRootVariable(int edit) throws IOException {
    String text = Files.readString(file);
    Files.writeString(file, text.replace("class Thing {", "class Thing { int added" + edit + ";"));
  }

  /** The text of {@link #editedFile} with an undeclared name in one body. */
  String withMistake(int edit) throws IOException {
    return withLineBefore(STATEMENT, "    x += " + mistake(edit) + ";");
  }

  /** The text of {@link #editedFile} with a variable of an undeclared type. */
  String withMistakenItem(int edit) throws IOException {
    return withLineBefore(ITEM, "  " + mistake(edit) + " added;");
  }

  /** An answer is fresh only if it names the mistake that this very edit made. */
  static String mistake(int edit) {
    return "mistake" + edit + "_";
  }

  private String withLineBefore(String marker, String line) throws IOException {
    String text = Files.readString(editedFile);
    int position = text.indexOf(marker);
    return text.substring(0, position) + line + "\n" + text.substring(position);
  }

  /** Draws as Python's {@code random.Random(1)}, with which the release's figures were taken. */
  private static final class Dice {
    private final MersenneTwister generator = new MersenneTwister(new int[] {1});

    int below(int limit) {
      int drawn;
      do {
        drawn = generator.nextInt() >>> Integer.numberOfLeadingZeros(limit);
      } while (drawn >= limit);
      return drawn;
    }
  }
}
