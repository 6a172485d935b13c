package org.krkal.classic.internal.level;

import static com.google.common.truth.Truth.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.krkal.classic.testing.Cellar.identifier;
import static org.krkal.classic.testing.StoredObject.integer;
import static org.krkal.classic.testing.StoredObject.typed;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.krkal.classic.internal.files.GameFileException;
import org.krkal.classic.internal.files.GameFolder;
import org.krkal.classic.internal.files.LevelFile;
import org.krkal.classic.testing.Bytes;
import org.krkal.classic.testing.Cellar;
import org.krkal.classic.testing.Installation;
import org.krkal.classic.testing.StoredLevel;

class LevelConverterTest {
  private static String nameTable;

  @TempDir Path top;
  private final StoredLevel level = Cellar.emptyLevel("Test", "0000_0000_0000_0001");

  @BeforeAll
  static void migrate(@TempDir Path folder) throws IOException {
    Cellar.install(folder);
    nameTable = NameTables.of(folder.resolve(Installation.GAME + Cellar.SCRIPT_FILE));
  }

  private String convert(StoredLevel stored) throws IOException {
    Installation installation = new Installation(top);
    installation.write(Installation.GAME + Cellar.SCRIPT_FILE, "");
    GameFolder game = GameFolder.around(installation.write(stored));
    LevelFile file = LevelFile.read(game, game.start());
    return new String(LevelConverter.convert(file, "x", nameTable).get("x/level.txt"), UTF_8);
  }

  @Test
  void writesALevelInTheNamesOfItsSource() throws IOException {
    assertThat(convert(Cellar.corridor()))
        .isEqualTo(
            """
            krkal2 level 1
            title en "(01)Corridor"
            title cs "(01)Průchod"
            author "krkalc"

            global $Pace=170
            object #1 $Board as $Floor $Board.columns=10
            object #2 $Wall placed @ObjPosX=0 @ObjPosY=40 @APicture=@DefaultAuto
            object #3 $Hero placed @ObjPosX=40 @ObjPosY=40
            object #4 $Flag placed @ObjPosX=120 @ObjPosY=40
            object #5 $Door placed @ObjPosX=200 @ObjPosY=40
            object #6 $Chest placed @ObjPosX=40 @ObjPosY=120
              stream $Chest {7}
            """);
  }

  @Test
  void spellsEveryTypeAndFillsFixedArrays() throws IOException {
    level
        .add("Shelf")
        .with("Shelf", "weight", typed(1).doubles("Value", 1e-9))
        .with("Shelf", "colour", typed(5).texts("Value", "Rule\""))
        .with("Shelf", "counts", typed(9).ints("Value"))
        .with("Shelf", "absent", typed(9))
        .with("Shelf", "friends", typed(11).ints("Value", 1, 0))
        .with("Shelf", "label", typed(350).texts("Value", "a\n\\bcd"))
        .with("Shelf", "grid", typed(2).ints("Value", 1, 2, 3))
        .with("Shelf", "shades", typed(5).bytes("Value", new Bytes().name("_KSID_Destructor")));
    assertThat(convert(level))
        .contains(
            "$Shelf.weight=1.0E-9 $Shelf.colour=name \"Rule\\\"\" $Shelf.counts={}"
                + " $Shelf.absent=null $Shelf.friends={#1, null} $Shelf.label=\"a\\n\\\\b\""
                + " $Shelf.grid={{1, 2}, {3, 0}} $Shelf.shades={@Destructor, null}\n");
  }

  @Test
  void notesWhatTheGameLogsAndPassesOverTheRest() throws IOException {
    StoredLevel odd = new StoredLevel("Odd", "0000_0000_0000_0002");
    odd.global("Pace", typed(0).bytes("Value", new Bytes().u8(1)));
    odd.global("Steps", integer(1)).global("Gone", integer(2));
    odd.add("Hero").at(1, 1).with("Hero", "isWalking", integer(1));
    odd.add("Ghost");
    odd.add("Hero").asTemplate();
    odd.add("Chest").at(1, 1).unedited();
    assertThat(convert(odd))
        .endsWith(
            """

            note "$Pace is missing or of another type, and keeps its initial value"
            note "the level has no object for $Floor, so a new one is made"
            object $Board as $Floor new
            object #1 $Hero placed @ObjPosX=40 @ObjPosY=40
            note "the script has no class '_KSID_Ghost_CE11_A200_0000_0001', so an object is left out"
            object #4 $Chest new placed
            """);
  }

  @Test
  void findsTheNamesAndObjectsInAStream() throws IOException {
    Bytes stream = new Bytes().name(identifier("Red")).i32(3, -4, 0x47AA55F4, 2, 1, 0).u8(9, 8);
    stream.i32(0x47AA55F3, 2).text("", "_KSID__KN_Nothing").i32(0x47AA55F3, -1);
    level.add("Chest").at(0, 0).stream("Data Stream", stream).stream(
        identifier("Chest"), new Bytes());
    level.add("Chest").at(0, 0).stream(identifier("Chest"), new Bytes());
    assertThat(convert(level))
        .endsWith(
            """
            object #2 $Chest placed @ObjPosX=0 @ObjPosY=0
              stream {$Red, 3, -4, objects {#1, null}, bytes {9, 8}, names {null, @Nothing}, \
            bytes {243, 85, 170, 71, 255, 255, 255, 255}}
              stream $Chest {}
            object #3 $Chest placed @ObjPosX=0 @ObjPosY=0
            """);
  }

  @Test
  void refusesAValueThatIsDamagedOrTooLarge() {
    level.add("Shelf").with("Shelf", "weight", typed(1).texts("Value", "heavy"));
    assertThat(assertThrows(GameFileException.class, () -> convert(level)))
        .hasMessageThat()
        .containsMatch("!level: byte \\d+: in the key 'Value', expected doubles, but found texts");

    StoredLevel large = Cellar.emptyLevel("Large", "0000_0000_0000_0003");
    large.add("Scroll").stream("Data Stream", new Bytes().raw(new byte[2 << 20]));
    assertThat(assertThrows(GameFileException.class, () -> convert(large)))
        .hasMessageThat()
        .contains("the value has more than 1048576 bytes");
  }
}
