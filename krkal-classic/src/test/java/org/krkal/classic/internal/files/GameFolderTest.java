package org.krkal.classic.internal.files;

import static com.google.common.truth.Truth.assertThat;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.krkal.classic.testing.Installation.GAME;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.krkal.classic.testing.Cellar;
import org.krkal.classic.testing.Containers;
import org.krkal.classic.testing.Installation;
import org.krkal.classic.testing.StoredLevel;
import org.krkal.classic.testing.Tree;

class GameFolderTest {
  private static final String VERSION = "0123_4567_89AB_CDEF";

  @TempDir Path folder;
  private Installation installation;
  private Path level;

  @BeforeEach
  void install() throws IOException {
    installation = new Installation(folder.resolve("game"));
    installation.write(GAME + Cellar.SCRIPT_FILE, "");
    installation.write("Data/tex", Containers.archive(Map.of("menu/Lamp.png", new byte[] {7})));
    level = installation.write(Cellar.corridor());
  }

  private GameFile get(String path) throws IOException {
    GameFolder game = GameFolder.around(level);
    return game.get(path, game.start().get("!level"));
  }

  private LevelFile read(Path levelFolder) throws IOException {
    GameFolder game = GameFolder.around(levelFolder);
    return LevelFile.read(game, game.start());
  }

  private static String refusal(Executable reading) {
    return assertThrows(GameFileException.class, reading).getMessage();
  }

  @Test
  void findsTheGameFromItsTopAndFromALevel() throws IOException {
    for (Path start : List.of(installation.top(), level)) {
      assertThat(GameFolder.surrounds(start)).isTrue();
      GameFile found = GameFolder.around(start).levels().get(0);
      assertThat(found.path()).isEqualTo(level.toRealPath());
    }
    assertThat(GameFolder.surrounds(folder)).isFalse();
    assertThat(refusal(() -> GameFolder.around(folder))).contains("holds KRKALfs.cfg");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "$TEX$\\MENU/lamp.PNG",
        "$GAME$/../../data\\\\tex/./menu/Lamp.png",
        "..\\..\\..\\Data\\tex\\menu\\Lamp.png"
      })
  void followsRootsAndBothSlashesInAnyLetterCase(String path) throws IOException {
    assertThat(get(path).bytes()).isEqualTo(new byte[] {7});
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"$GAMES$/../../x", "../../../../x", "$SOURCES$", "/x", "C:\\x", "\\\\x\\y"})
  void refusesAPathThatLeaves(String path) {
    assertThat(refusal(() -> get(path)))
        .endsWith("!level: the path '" + path + "' leaves the game's folder");
  }

  @Test
  void refusesRootsThatAreUnknownCircularOrMisspelt() throws IOException {
    assertThat(refusal(() -> get("$tex$/x"))).contains("does not define");
    assertThat(refusal(() -> get("$TEX$/x"))).endsWith("it needs '$TEX$/x', which is missing");
    installation.write("KRKALfs.cfg", "A = \"$B$\"\nB = \"$A$/b\"\n");
    assertThat(refusal(() -> get("$A$"))).contains("defines by itself");
    installation.write("KRKALfs.cfg", "\nA = B\n");
    assertThat(refusal(() -> get("x"))).contains("KRKALfs.cfg: line 2: expected KEY = \"PATH\"");
  }

  @Test
  void readsRootsThatAnEditorHasSavedAsUnicode() throws IOException {
    for (Charset charset : List.of(UTF_8, UTF_16LE)) {
      installation.write("KRKALfs.cfg", "\uFEFFMENU = \"$TEX$/menu\" // ours".getBytes(charset));
      assertThat(get("$MENU$/Lamp.png").name()).isEqualTo("Lamp.png");
    }
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void followsOnlyTheLinksThatStayInside() throws IOException {
    Files.createSymbolicLink(level.resolve("out"), Files.writeString(folder.resolve("x"), "x"));
    Files.createSymbolicLink(level.resolve("above"), folder);
    Files.createSymbolicLink(level.resolve("in"), installation.top().resolve("Data"));
    assertThat(refusal(() -> get("out").bytes())).endsWith("this link leaves the game's folder");
    assertThat(refusal(() -> get("above/x"))).endsWith("this link leaves the game's folder");
    assertThat(get("in/tex").isFolder()).isTrue();
  }

  @Test
  void refusesAnOversizedFileWithoutReadingIt() throws IOException {
    try (RandomAccessFile file = new RandomAccessFile(level.resolve("!level").toFile(), "rw")) {
      file.setLength(Limits.FILE_BYTES + 1);
    }
    assertThat(refusal(() -> read(level))).contains("!level: the file is too large");
  }

  @Test
  void readsWhatTheMenuShows() throws IOException {
    StoredLevel stored = new StoredLevel("(p2)apple", VERSION);
    stored.header.ints("Tags", 512).tree("LocalNames", new Tree().texts("cs", "(00)Jablko"));
    LevelHeader puzzle = read(installation.write(stored)).header();
    LevelHeader corridor = read(level).header();
    assertThat(corridor.title("cs")).isEqualTo("(01)Průchod");
    assertThat(corridor.title("de")).isEqualTo("(01)Corridor");
    assertThat(corridor.author()).isEqualTo("krkalc");
    assertThat(corridor.series()).isEqualTo(LevelHeader.Series.NUMBERED);
    assertThat(puzzle.series()).isEqualTo(LevelHeader.Series.PUZZLES);
    assertThat(puzzle.isSkippable()).isTrue();
    assertThat(LevelHeader.order("en").compare(corridor, puzzle)).isLessThan(0);
    assertThat(LevelHeader.order("cs").compare(corridor, puzzle)).isGreaterThan(0);
  }

  @Test
  void refusesALevelWhoseVersionsDiffer() throws IOException {
    Path renamed = Files.move(level, level.resolveSibling("Copy_" + VERSION + ".lv"));
    assertThat(refusal(() -> read(renamed))).contains("is not the folder's, " + VERSION);
  }

  @Test
  void findsAScriptByItsVersion() throws IOException {
    StoredLevel stored = new StoredLevel("Old", VERSION);
    Path old = installation.write(stored.script("$GAME$/old_" + Cellar.VERSION + ".kc"));
    assertThat(read(old).script().name()).isEqualTo(Cellar.SCRIPT_FILE);
    installation.write(stored.script("$GAME$/old_" + VERSION + ".kc"));
    assertThat(refusal(() -> read(old))).endsWith("which is missing");
  }
}
