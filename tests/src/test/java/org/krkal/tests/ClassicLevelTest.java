package org.krkal.tests;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.parallel.ExecutionMode.SAME_THREAD;
import static org.krkal.classic.testing.Cellar.identifier;
import static org.krkal.classic.testing.StoredObject.integer;
import static org.krkal.classic.testing.StoredObject.typed;

import com.google.common.base.Splitter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.krkal.classic.testing.Bytes;
import org.krkal.classic.testing.Cellar;
import org.krkal.classic.testing.Installation;
import org.krkal.classic.testing.StoredLevel;

/** Levels in the formats of Krkal 2, converted, loaded, saved and resumed by one executable. */
@Slow
@Execution(SAME_THREAD)
class ClassicLevelTest {
  private static final String START = "krkal2 level 1\nobject $Board as $Floor $Board.columns=4\n";

  @TempDir static Path folder;
  private static Path project;
  private static Path executable;

  @TempDir Path data;

  @BeforeAll
  static void build() throws IOException {
    Installation game = Cellar.install(folder.resolve("game"));
    for (StoredLevel level :
        List.of(Cellar.corridor(), Cellar.everyType(), streams(), mismatches())) {
      game.write(level);
    }
    project = folder.resolve("project");
    Commands.krkalc("migrate", game.top(), "-o", project).succeeded();
    Path file = project.resolve(Cellar.SCRIPT_FILE + "p");
    executable = Commands.build(file, folder.resolve("build"));
  }

  private static StoredLevel streams() {
    StoredLevel level = Cellar.emptyLevel("Streams", "0000_0000_0000_0003");
    Bytes scroll = new Bytes().u8(65).f64(-1234.567).i32(1).name(identifier("Blue"));
    scroll.i32(0x518FD596).text("žár").i32(0x47AA55F0, 2, 5, -6);
    scroll.i32(0x47AA55F3, 1).text("_KSID__KN_Everything").i32(0x47AA55F4, 1, 2, 0x47AA55FF);
    level.add("Scroll").with("Scroll", "pages", integer(0)).stream("Data Stream", scroll);
    level.add("Safe").at(1, 1).stream(identifier("Safe"), new Bytes().u8(4, 2)).stream(
        identifier("Chest"), new Bytes().i32(10, 20));
    return level;
  }

  private static StoredLevel mismatches() {
    StoredLevel level = new StoredLevel("Mismatches", "0000_0000_0000_0004");
    level.global("Pace", typed(1).doubles("Value", 1)).global("Gone", integer(1));
    level.add("Ghost").at(1, 1);
    level.add("Chest").at(1, 1).asTemplate();
    level.add("Chest").at(2, 2).unedited();
    level.add("Wall").at(3, 1).with("Wall", "@APicture", typed(5).texts("Value", "Unheard"));
    return level;
  }

  private Result run(String level, List<Object> options, Object... arguments) {
    Stream<Object> own = Stream.of("--", level, "--folder", project);
    return Commands.execute(
        data,
        Stream.of(Stream.of(executable, "--fast"), options.stream(), own, Stream.of(arguments))
            .flatMap(words -> words)
            .toArray());
  }

  private Result load(String level) {
    return run(level, List.of("--turns", 0), "--report", 0);
  }

  private Result loadText(String text) throws IOException {
    Path edited = Files.createDirectories(project.resolve("levels/Edited"));
    Files.writeString(edited.resolve("level.txt"), text);
    return load("Edited");
  }

  private Result walk(String keys, List<Object> options, Object... arguments) throws IOException {
    Path file = Files.writeString(data.resolve("keys"), keys);
    List<Object> all = Stream.concat(Stream.of("--keys", file), options.stream()).toList();
    return run("Corridor", all, arguments).succeeded();
  }

  @Test
  void loadsVariablesOfEveryType() {
    Result result = load("Variables").succeeded();
    assertThat(result.err()).isEmpty();
    assertThat(result.lines().subList(0, 6))
        .containsExactly(
            "200: č\"\\/ -225",
            "1: wall 1",
            "3: counts -2147483648",
            "1: friends 1",
            "3: fixed 1",
            "nobody 1")
        .inOrder();
  }

  @Test
  void eachBodyReadsTheStreamOfItsClass() {
    Result result = load("Streams").succeeded();
    assertThat(result.lines().subList(0, 11))
        .containsExactly(
            "65: char 0",
            "double -1234567",
            "object 1",
            "name 1",
            "žár 56",
            "-6: arrays 1",
            "1: end 1",
            "beyond 0",
            "gold 10",
            "gold 20",
            "lock 42")
        .inOrder();
    assertThat(result.err().lines().toList()).hasSize(1);
    assertThat(result.err()).contains("level.txt:9: the script reads past the end of the stream");
  }

  @Test
  void goesOnAfterWhatDoesNotMatchTheScript() {
    Result result = load("Mismatches").succeeded();
    assertThat(result.lines())
        .containsExactly(
            "new chest 0",
            "{\"turn\": 0, \"placed\": {\"Chest\": [[0, 0, 0]], \"Wall\": [[120, 40, 0]]}}");
    assertThat(result.err().lines().toList()).hasSize(4);
    assertThat(result.err()).contains("$Pace is missing or of another type");
    assertThat(result.err()).contains("the level has no object for $Floor");
    assertThat(result.err()).contains("the script has no class '_KSID_Ghost_");
    assertThat(result.err()).contains("nor the graphics rules have the name Unheard");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          object $Wal placed @ObjPosX={1}         | the program has no name $Wal
          object $Red                             | Red is no class of the script
          object @Sprite                          | Sprite is no class of the script
          object $Wall @ObjPosX=1.5               | Wall has no variable ObjPosX that can hold
          object $Wall @ObjPosX=2147483648        | Wall has no variable ObjPosX that can hold
          object $Wall @APicture="x"              | Wall has no variable APicture that can hold
          object $Wall $Board.columns=1           | Wall has no variable Board.columns
          object $Wall as $Pace                   | there is no global Pace that can hold this object
          object $Wall @MsgRedirect=#9            | no object #9 comes before this
          global @eKCCwall=1                      | there is no global eKCCwall
          global $Red={{1}}                       | there is no global Red
          """)
  void logsAWrongNameOrValueAndLoadsTheRest(String line, String message) throws IOException {
    Result result = loadText(START + line + "\nobject $Wall placed @ObjPosY=80 // the rest");
    assertThat(result.succeeded().err()).contains("levels/Edited/level.txt:3: " + message);
    assertThat(result.out()).contains("\"Wall\": [[0, 80, 0]]");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          thing $Wall                             | expected `object`, `global`
          object Wall                             | expected a name that starts with $ or @
          object #x $Wall                         | expected an object's number
          object $Wall @ObjPosX 4                 | expected `=`, but found `4`
          object $Wall @ObjPosX={1, 2             | expected a value, but the file ends
          author "nobody                          | a text has no closing quote
          author "\\q"                            | in a text, a backslash
          global $Pace={{{{{{{{{{{{{{{{1          | arrays nest too deeply
          object $Wall stream {bytes {256}}       | expected a byte, from 0 to 255
          object $Scroll $Scroll.pages=2000000000 | the script keeps reading past the end
          object $Wall stream {1.5}               | expected an int, a name
          """)
  void refusesTextThatIsNoLevel(String line, String message) throws IOException {
    Result result = loadText(START + line);
    assertThat(result.status()).isEqualTo(3);
    assertThat(result.err()).contains("levels/Edited/level.txt:3: " + message);
  }

  @Test
  void loadsTheExampleInTheManual() throws IOException {
    String example =
        Files.readAllLines(Commands.ROOT.resolve("docs/krkal2-levels.md")).stream()
            .filter(line -> line.startsWith("    "))
            .collect(joining("\r\n"));
    Result result = loadText(example).succeeded();
    assertThat(result.err()).isEmpty();
    assertThat(result.out()).startsWith("gold 7");
    assertThat(result.out()).contains("\"Hero\": [[40, 40, 0]]");
  }

  @Test
  void refusesAnotherVersion() throws IOException {
    assertThat(loadText("krkal2 level 2").err()).contains("level.txt:1: expected version 1");
  }

  @Test
  void noDamageToTheTextCrashesTheLoader() throws IOException {
    Random random = new Random(Long.getLong("seed", 1));
    List<String> words = new ArrayList<>();
    for (String level : List.of("Variables_0000_0000_0000_0002", "Streams_0000_0000_0000_0003")) {
      String text = Files.readString(project.resolve("levels/" + level + "/level.txt"));
      words.addAll(Splitter.onPattern("\\s+|(?=[={}])|(?<=[={}])").splitToList(text));
      words.subList(words.lastIndexOf("krkal2"), words.lastIndexOf("global")).clear();
    }
    for (int left = Integer.getInteger("mutants", 60); left > 0; left--) {
      List<String> mutant = new ArrayList<>(words);
      mutant.set(random.nextInt(words.size()), words.get(random.nextInt(words.size())));
      String text = "krkal2 level 1 " + String.join(" ", mutant);
      Result result = loadText(text);
      assertWithMessage("%s", text).that(result.status()).isAnyOf(0, 3);
      assertWithMessage("%s", text).that(result.status() == 0 || !result.err().isEmpty()).isTrue();
    }
  }

  @Test
  void anErrorInAConstructorAbandonsOnlyThatBody() throws IOException {
    Result result = loadText(START + "object $Shelf $Shelf.grid={}\nobject $Wall placed");
    assertThat(result.err()).contains("error[");
    assertThat(result.out()).contains("\"Wall\": [[0, 0, 0]]");
  }

  @Test
  void resumesFromASavePointWithLoadGameAlone() throws IOException {
    Result first = walk("ArrowRight*18", List.of("--turns", 30), "--data", data);
    assertThat(first.lines()).containsExactly("gold 7", "menu item 0").inOrder();

    List<String> lines =
        walk(".*20 ArrowRight*79", List.of("--turns", 99), "--data", data, "--resume").lines();
    // The level starts as usual, in case the save point is damaged, which then replaces it.
    assertThat(lines)
        .containsExactly("gold 7", "menu item 0", "menu item 0", "saved gold 8", "steps 3")
        .inOrder();
  }

  @Test
  void startsAnewIfTheSavePointIsDamaged() throws IOException {
    Files.writeString(data.resolve("C022_1D02_0000_0001.save"), "krkal-save 2 wor");
    Result result =
        run("Corridor", List.of("--turns", 3), "--data", data, "--resume", "--report", 3);
    assertThat(result.err()).contains("cannot load");
    assertThat(result.out()).contains("\"Hero\": [[40, 40, 0]]");
  }

  @ParameterizedTest
  @CsvSource({"0", "5", "14", "15", "16"})
  void aSavedWorldGoesOnAsTheUnbrokenRunDoes(int turn) throws IOException {
    String keys = "ArrowRight*99";
    Object[] report = {"--report", "20,25,30"};
    Result unbroken = walk(keys, List.of("--turns", 99), report);
    Result before = walk(keys, List.of("--turns", turn, "--save", "world"), report);
    Result after = walk(keys, List.of("--turns", 99, "--load", "world"), report);
    assertThat(unbroken.out()).contains("\"won\": true");
    assertThat(before.out() + after.out()).isEqualTo(unbroken.out());
  }
}
