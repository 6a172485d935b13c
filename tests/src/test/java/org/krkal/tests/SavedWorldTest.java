package org.krkal.tests;

import static com.google.common.truth.Truth.assertThat;
import static java.nio.file.StandardCopyOption.REPLACE_EXISTING;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SavedWorldTest {
  private static final Path SAVES = Commands.ROOT.resolve("tests/saves");

  @TempDir static Path builds;
  private static Path game;
  private static String wholeRun;

  @TempDir Path folder;

  @BeforeAll
  static void buildOnce() {
    game = Commands.build(SAVES.resolve("Everything.kcp"), builds);
    wholeRun = Commands.execute(builds, game, "--fast").succeeded().out();
    assertThat(wholeRun.lines().count()).isGreaterThan(60);
  }

  private Result run(Object... options) {
    return Commands.execute(
        folder, Stream.concat(Stream.of(game, "--fast"), Stream.of(options)).toArray());
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 3, 30, 62, 63, 124, 125, 200, 500, 5000})
  void aRunInTwoPartsPrintsWhatOneDoes(int turns) throws IOException {
    String first = run("--turns", turns, "--save", "a").succeeded().out();
    Result second = run("--load", "a").succeeded();
    assertThat(first + second.out()).isEqualTo(wholeRun);
    assertThat(second.err()).isEmpty();
    run("--load", "a", "--turns", 0, "--save", "b").succeeded();
    assertThat(Files.readString(folder.resolve("b")))
        .isEqualTo(Files.readString(folder.resolve("a")));
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 100, 500})
  void aSaveInFormatOneStillLoads(int turns) {
    String first = run("--turns", turns).out();
    Result second = run("--load", SAVES.resolve("format-1-turn-" + turns + ".save")).succeeded();
    assertThat(first + second.out()).isEqualTo(wholeRun);
    assertThat(second.err()).isEmpty();
  }

  @Test
  void dictionariesWorkOnAfterTheyAreSavedByThisVersionOrTheFirst() {
    Path played = Commands.build(SAVES.resolve("Dictionaries.kcp"), folder.resolve("out"));
    Commands.execute(folder, played, "--turns=1", "--save=a").succeeded();
    for (Path save : List.of(folder.resolve("a"), SAVES.resolve("Dictionaries-0.1.0.save"))) {
      Result result = Commands.execute(folder, played, "--fast", "--load", save).succeeded();
      assertThat(result.lines())
          .containsExactly("190 300", "6,item 0,item 1,nobody,věž later", "1only")
          .inOrder();
      assertThat(result.err()).isEmpty();
    }
  }

  @Test
  void aChangedProjectKeepsWhatItCanAndReportsTheRest() throws IOException {
    Path before = Commands.build(SAVES.resolve("Before.kcp"), folder.resolve("1"));
    Path after = Commands.build(SAVES.resolve("After.kcp"), folder.resolve("2"));
    Commands.execute(folder, before, "--turns=1", "--save=a").succeeded();
    checkChangedProject(Commands.execute(folder, after, "--fast", "--load=a").succeeded());
    Files.copy(SAVES.resolve("Before-format-1.save"), folder.resolve("a"), REPLACE_EXISTING);
    checkChangedProject(Commands.execute(folder, after, "--fast", "--load=a").succeeded());
  }

  private static void checkChangedProject(Result result) {
    assertThat(result.lines())
        .containsExactly(
            "10 7 2 5 1 1",
            "20 7 2 5 1 1",
            "1 7 2 5 1 1",
            "fresh",
            "fresh",
            "fresh",
            "1 6 2",
            "2 6 2")
        .inOrder();
    assertThat(result.err())
        .contains(
            "a: warning[lost-on-load]: the class `$Gone` no longer exists, so an object is dropped"
                + " (2 times)\n");
    for (String lost : List.of("Gone", "Forgotten", "removed", "retyped", "Obsolete", "extra")) {
      assertThat(result.err())
          .containsMatch("(?m)^a: warning\\[lost-on-load]: .*[$.]" + lost + "`");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
  void otherLineEndsAndAByteOrderMarkDoNoHarm(String encoding) throws IOException {
    String first = run("--turns", 50, "--save", "a").out();
    Files.writeString(
        folder.resolve("a"),
        "\uFEFF" + Files.readString(folder.resolve("a")).replace("\n", "\r\n"),
        Charset.forName(encoding));
    assertThat(first + run("--load", "a").succeeded().out()).isEqualTo(wholeRun);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      textBlock =
          """
          krkal-save 2  ~ krkal-save 3 ~ it is in format 3, which is newer
          world 50      ~ world 51     ~ its checksum is wrong
          (?s)arrays.*  ~ ''           ~ it is damaged at line
          (?s).*        ~ ''           ~ it is empty
          krkal-save    ~ PNG          ~ it is not a saved world
          """)
  void aBadFileIsRefusedWithTheReason(String pattern, String replacement, String reason)
      throws IOException {
    run("--turns", 50, "--save", "a");
    Files.writeString(
        folder.resolve("a"),
        Files.readString(folder.resolve("a")).replaceFirst(pattern, replacement));
    Result result = run("--load", "a", "--save", "a");
    assertThat(result.err()).startsWith("Everything: cannot load a: ");
    assertThat(result.err()).contains(reason);
    assertThat(result.status()).isEqualTo(2);
  }

  @Test
  void aSaveThatCannotBeWrittenFailsTheRun() {
    Result result = run("--turns", 0, "--save", "no/such/folder");
    assertThat(result.err()).contains("cannot write no/such/folder");
    assertThat(result.status()).isEqualTo(2);
  }
}
