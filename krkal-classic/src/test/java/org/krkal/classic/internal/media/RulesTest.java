package org.krkal.classic.internal.media;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.krkal.classic.internal.files.GameFileException;
import org.krkal.classic.testing.Installation;
import org.krkal.classic.testing.Tree;

class RulesTest {
  private static final String SHARED = Installation.GAME + "b.a";

  private Workshop workshop;

  @BeforeEach
  void install(@TempDir Path top) throws IOException {
    workshop = new Workshop(top);
  }

  private static Tree type(int type) {
    return new Tree().ints("Type", type);
  }

  /** The names with the numbers from 0. */
  private static Tree references(String... names) {
    Tree tree = new Tree();
    for (String name : names) {
      tree.tree(name, type(6));
    }
    return tree;
  }

  private void write(String path, Tree names, int... dependencies) throws IOException {
    Tree file = new Tree().tree("Names", names).ints("Dependencies", dependencies);
    workshop.game.write(path, file.register("KRKAL AUTOMATICS"));
  }

  private String convert() throws IOException {
    workshop.convertGame();
    return workshop.text("data/rules.txt");
  }

  private static Tree join(int mask, int markers, int... pattern) {
    Tree sought = new Tree();
    for (int i = 0; i < markers; i++) {
      sought.ints("Names", i);
    }
    Tree patterns = new Tree().ints("ML", pattern);
    return type(1)
        .ints("Mask", mask)
        .tree("GFNames", sought)
        .tree("MaskLook", patterns)
        .ints("GoDown", 0);
  }

  @Test
  void writesEachKindOfRule() throws IOException {
    Tree names =
        references("A", "two words", "_KSID_Hue_V", "_KSID__KN_Everything")
            .tree("J", join(0b1_1000_0010, 3, 0, 1, 1))
            .tree(
                "V",
                type(2).ints("Var Name", 2).ints("Default", 1).ints("Int", 3).ints("GoDown", 0))
            .tree("R", type(3).doubles("Psti", 0.25, 1).ints("GoDown", 0, 1))
            .tree("P", type(4).ints("Pattern Consts", 1, -2).ints("GoDown", 1, 0));
    write(SHARED, names, 0, 1);
    assertThat(convert())
        .isEqualTo(
            """
            krkal-rules 1
            name A
            name two_words
            name _KSId_Hue_V
            name _KSID_Everything
            join J
              seek south A
              seek northwest two_words
              pattern 01 A
            variable V _KSId_Hue_V
              otherwise two_words
              case _KSID_Everything A
            random R
              upto 0.25 A
              upto 1.0 two_words
            position P 1 -2 0
              branch two_words
              branch A
            depend A two_words
            """);
  }

  @Test
  void theDefaultIsTheLastNewChildOfTheTwin() throws IOException {
    write(Installation.GAME + "a.a", references("_KSAD_Wall_V", "First"), 0, 1);
    write(SHARED, references("_KSAD_Wall_V", "Second", "First"), 0, 1, 0, 2);
    assertThat(convert()).endsWith("default _KSId_Wall_V Second\n");
    write("Games/a.a", references("_KSAD_Wall_V", "Outermost"), 0, 1);
    assertThat(convert()).endsWith("default _KSId_Wall_V Outermost\n");
  }

  @Test
  void aLevelsOwnRulesComeFirstAndCanExtendLaterOnes() throws IOException {
    Tree rule = type(2).ints("Var Name", 1).ints("Int", 1).ints("GoDown", 1);
    write(SHARED, references("_KSAD_Wall_V", "Shared").tree("V", rule), 0, 1);
    Tree extension = type(7).ints("Int", 1).ints("GoDown", 1);
    write(Workshop.LEVEL + "own.a", references("_KSAD_Wall_V", "Own").tree("V", extension), 0, 1);
    workshop.convertLevel();
    String text = workshop.text("levels/one/rules.txt");
    assertThat(text).contains("variable V Shared\n  case Shared Shared\n  case Own Own\n");
    assertThat(text).endsWith("default _KSId_Wall_V Shared\n");
  }

  @Test
  void aLevelWithoutRulesUsesTheSharedOnes() throws IOException {
    write(SHARED, references("A"));
    workshop.game.write(Workshop.LEVEL + "notes.txt", "");
    workshop.convertLevel();
    assertThat(workshop.paths()).isEmpty();
  }

  static Stream<Arguments> damagedRules() {
    return Stream.of(
        Arguments.of(type(9), "9 is no type of rule"),
        Arguments.of(new Tree(), "'Type' is missing"),
        Arguments.of(type(4).ints("GoDown", 7), "no name with the number 7"),
        Arguments.of(type(4).ints("GoDown", -1), "no name with the number -1"),
        Arguments.of(type(3).doubles("Psti").ints("GoDown", 0), "'Psti' has 0 entries"),
        Arguments.of(type(3).doubles("Psti", Double.NaN).ints("GoDown", 0), "no probability"),
        Arguments.of(type(7).ints("GoDown", 0), "'Int' has 0 entries"),
        Arguments.of(join(3, 1, 0, 0), "'GFNames' has 1 entries, and needs 2"),
        Arguments.of(join(3, 2, 0), "'MaskLook' has 1 entries, and needs 2"));
  }

  @ParameterizedTest
  @MethodSource("damagedRules")
  void refusesADamagedRule(Tree rule, String cause) throws IOException {
    write(SHARED, references("A").tree("Damaged", rule));
    String message = assertThrows(GameFileException.class, this::convert).getMessage();
    assertThat(message).contains("b.a: ");
    assertThat(message).contains(cause);
  }

  @Test
  void refusesHalfADependency() throws IOException {
    write(SHARED, references("A"), 0);
    assertThat(assertThrows(GameFileException.class, this::convert))
        .hasMessageThat()
        .contains("has no child");
  }
}
