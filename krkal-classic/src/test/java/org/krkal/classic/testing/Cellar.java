package org.krkal.classic.testing;

import static org.krkal.classic.testing.StoredObject.integer;
import static org.krkal.classic.testing.StoredObject.typed;

import java.io.IOException;
import java.nio.file.Path;

/**
 * A small game in the formats of Krkal 2. The arrows move a hero, who passes flags, which are save
 * points, and wins at a door.
 */
public final class Cellar {
  public static final String VERSION = "CE11_A200_0000_0001";
  public static final String SCRIPT_FILE = "cellar_" + VERSION + ".kc";
  public static final int CELL = 40;

  private Cellar() {}

  /** The identifier of one of the script's names. */
  public static String identifier(String name) {
    return "_KSID_" + versioned(name);
  }

  static String versioned(String name) {
    return name + "_" + VERSION;
  }

  /** Writes the script, the keys and the art, but no level. */
  public static Installation install(Path top) throws IOException {
    Installation game = new Installation(top);
    game.write(Installation.GAME + SCRIPT_FILE, CellarScript.TEXT);
    game.write(
        "Data/keyboard.cfg",
        identifier("keyLeft") + " = 203\n" + identifier("keyRight") + " R = 205\n");
    CellarArt.write(game);
    return game;
  }

  /** A level that has only its board, of ten cells by five, as object 1. */
  public static StoredLevel emptyLevel(String title, String version) {
    StoredLevel level = new StoredLevel(title, version).global("Pace", integer(170));
    level.addGlobal("Floor").with("Board", "columns", integer(10));
    return level;
  }

  /**
   * In row 1: a wall, the hero, a flag two cells on, and a door two more. A step takes ten turns.
   */
  public static StoredLevel corridor() {
    StoredLevel level = emptyLevel("(01)Corridor", "C022_1D02_0000_0001");
    level
        .header
        .texts("Author", "krkalc")
        .tree("LocalNames", new Tree().texts("cs", "(01)Průchod"));
    level
        .add("Wall")
        .at(0, 1)
        .with("Wall", "@APicture", typed(5).texts("Value", "_KSID__KN_DefaultAuto"));
    level.add("Hero").at(1, 1);
    level.add("Flag").at(3, 1);
    level.add("Door").at(5, 1);
    level.add("Chest").at(1, 3).stream(identifier("Chest"), new Bytes().i32(7));
    return level;
  }

  /** A shelf with a variable of each type, and a wall with a rule of its own. */
  public static StoredLevel everyType() {
    StoredLevel level = emptyLevel("Variables", "0000_0000_0000_0002");
    level.add("Wall").at(1, 1).with("Wall", "@APicture", typed(5).texts("Value", CellarArt.GILDED));
    level
        .add("Shelf")
        .with("Shelf", "letter", typed(0).bytes("Value", new Bytes().u8(200)))
        .with("Shelf", "weight", typed(1).doubles("Value", -2.25))
        .with("Shelf", "colour", typed(5).texts("Value", identifier("Red")))
        .with("Shelf", "neighbour", typed(4).ints("Value", 2))
        .with("Shelf", "counts", typed(9).ints("Value", 4, Integer.MIN_VALUE, 6))
        .with("Shelf", "absent", typed(9))
        .with("Shelf", "friends", typed(11).ints("Value", 3, 0))
        .with("Shelf", "label", typed(104).texts("Value", "č\"\\/ and more"))
        .with("Shelf", "grid", typed(2).ints("Value", 1, 2, 3, 4))
        .with(
            "Shelf",
            "shades",
            typed(5).bytes("Value", new Bytes().name("").name(identifier("Blue"))))
        .with("Shelf", "secret", integer(9));
    return level;
  }
}
