package org.krkal.classic.internal.level;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.krkal.classic.internal.assets.ConvertedFiles;
import org.krkal.classic.internal.files.GameFile;
import org.krkal.classic.internal.files.GameFileException;
import org.krkal.classic.internal.files.GameFolder;
import org.krkal.classic.internal.files.LevelFile;
import org.krkal.classic.internal.files.LevelHeader;
import org.krkal.classic.internal.media.Media;
import org.krkal.classic.testing.Cellar;
import org.krkal.classic.testing.Containers;
import org.krkal.classic.testing.Installation;

/**
 * Damages one file of a game at a time, and converts what reads it. That must succeed, or give a
 * message that names a file. {@code -Dgame=DIR} takes a copy of that game in place of our own.
 */
class ReaderFuzzTest {
  private static final int MUTANTS = Integer.getInteger("mutants", 250);
  private static final long SEED = Long.getLong("seed", 1);

  private final Random random = new Random(SEED);
  private final Mutator mutator = new Mutator(random);
  private final Map<Path, String> nameTables = new HashMap<>();
  private final List<String> messages = new ArrayList<>();

  @TempDir Path top;

  @Test
  void everyDamagedFileConvertsOrGetsAMessage() throws IOException {
    install();
    GameFolder intact = GameFolder.around(top);
    List<GameFile> files = filesIn(intact.top());
    int refused = 0;
    for (int number = 0; number < MUTANTS; number++) {
      GameFile file = files.get(random.nextInt(files.size()));
      byte[] stored = Files.readAllBytes(file.path());
      Files.write(file.path(), damaged(file, stored));
      try {
        convert(file.parent().orElseThrow());
      } catch (GameFileException e) {
        messages.add(e.getMessage());
      } catch (RuntimeException e) {
        throw new AssertionError("mutant " + number + " of seed " + SEED + ", in " + file, e);
      }
      for (String message : messages) {
        assertWithMessage("mutant %s", number).that(message).startsWith(intact.top().toString());
      }
      refused += messages.isEmpty() ? 0 : 1;
      messages.clear();
      Files.write(file.path(), stored);
    }
    // Otherwise the damage would not reach the readers, or would never get past their first check.
    assertThat(refused).isGreaterThan(MUTANTS / 10);
    assertThat(refused).isLessThan(MUTANTS * 9 / 10);
  }

  private void install() throws IOException {
    String other = System.getProperty("game");
    if (other == null) {
      Installation game = Cellar.install(top);
      game.write(Cellar.everyType());
      game.write(
          Installation.GAME + Cellar.corridor().folderName() + "/LevelIntro.xml",
          """
          <LevelIntro><Language name="en">
          <Text x1="5" y1="5" x2="90">Hold <key name="a" default="Right"/>.<br/>Go!</Text>
          <Image x1="5" y1="50" x2="20" y2="70" hAlign="1">$TEX$/gameMenu/MenuRamp.png</Image>
          </Language></LevelIntro>
          """);
      game.write(Cellar.corridor());
      return;
    }
    try (Stream<Path> paths = Files.walk(Path.of(other))) {
      for (Path path : paths.filter(Files::isRegularFile).toList()) {
        Path copy = top.resolve(Path.of(other).relativize(path));
        Files.createDirectories(copy.getParent());
        Files.write(copy, Files.readAllBytes(path));
      }
    }
  }

  /** Scripts are left to the tests of the migration. */
  private static List<GameFile> filesIn(GameFile folder) throws IOException {
    List<GameFile> files = new ArrayList<>();
    for (GameFile entry : folder.list()) {
      if (Files.isDirectory(entry.path())) {
        files.addAll(filesIn(entry));
      } else if (!entry.hasSuffix(".kc")) {
        files.add(entry);
      }
    }
    return files;
  }

  /** Checksums stop most damage, so that is mostly done inside them. */
  private byte[] damaged(GameFile file, byte[] stored) throws IOException {
    if (random.nextInt(6) == 0) {
      return mutator.mutate(stored);
    }
    Map<String, byte[]> members = new TreeMap<>();
    try {
      addMembers(file, "", members);
    } catch (GameFileException notAnArchive) {
      return mutator.mutate(file.bytes());
    }
    String name = List.copyOf(members.keySet()).get(random.nextInt(members.size()));
    members.put(name, mutator.mutate(members.get(name)));
    return Containers.archive(members);
  }

  private static void addMembers(GameFile folder, String prefix, Map<String, byte[]> members)
      throws GameFileException {
    for (GameFile entry : folder.list()) {
      if (entry.isFolder()) {
        addMembers(entry, prefix + entry.name() + "/", members);
      } else {
        members.put(prefix + entry.name(), entry.bytes());
      }
    }
  }

  private void convert(GameFile folder) throws IOException {
    GameFolder game = GameFolder.around(folder.path());
    ConvertedFiles media;
    if (LevelHeader.isLevel(folder)) {
      LevelFile level = LevelFile.read(game, game.start());
      assertThat(LevelConverter.convert(level, "level", nameTableOf(level))).hasSize(1);
      media = Media.ofLevel(game, game.start(), "level", messages::add);
    } else {
      media = Media.ofGame(game, messages::add);
    }
    for (String path : media.assets().keySet()) {
      assertThat(path).matches("(pictures|sounds)/[\\w.-]+");
    }
  }

  private String nameTableOf(LevelFile level) throws IOException {
    Path script = level.script().path();
    if (!nameTables.containsKey(script)) {
      nameTables.put(script, NameTables.of(script));
    }
    return nameTables.get(script);
  }
}
