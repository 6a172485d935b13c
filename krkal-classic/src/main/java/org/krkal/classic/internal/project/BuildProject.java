package org.krkal.classic.internal.project;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.krkal.classic.internal.files.GameFile;
import org.krkal.classic.internal.files.GameFileException;
import org.krkal.classic.internal.files.GameFolder;
import org.krkal.classic.internal.files.LevelFile;
import org.krkal.filesystem.BundledText;
import org.krkal.filesystem.Fingerprint;
import org.krkal.lexer.diag.DiagnosticLog;
import org.krkal.lexer.diag.Outcome;

/** The project in a build folder. It gets each part when that is first needed, or out of date. */
public final class BuildProject implements AutoCloseable {
  private static final String CHOOSER = "Chooser.kcp";
  private static final String INDEX = "index";

  /** Ends the stamp of a part that has its pictures and sounds too. */
  private static final String SHOWN = " shown";

  private final GameFolder game;
  private final Path root;
  private final Consumer<String> warnings;
  private final GameStamps stamps;
  private final ConvertedFolder folder;
  private final Parts parts;

  @FunctionalInterface
  private interface Conversion {
    Map<String, byte[]> files() throws IOException;
  }

  /** Opens the project at {@code root}, once nobody else has it open. */
  public BuildProject(GameFolder game, Path root, Consumer<String> warnings) throws IOException {
    this.game = game;
    this.root = root;
    this.warnings = warnings;
    this.stamps = GameStamps.below(game.top().path());
    this.folder = ConvertedFolder.open(root, stamps.common());
    this.parts = new Parts(game, warnings);
  }

  /** Whether {@code root} holds such a project, which may have no list of levels yet. */
  public static boolean isAt(Path root) {
    return ConvertedFolder.isAt(root);
  }

  /** Adds all that a level needs, and gives its project file unless its script has errors. */
  public Outcome<Optional<Path>> addLevel(GameFile source, boolean isShown) throws IOException {
    LevelFile level = LevelFile.read(game, source);
    DiagnosticLog log = new DiagnosticLog();
    if (!addScript(level.script(), log)) {
      return log.finish(Optional.empty());
    }
    addMedia("common", "", isShown, () -> parts.common(isShown));
    addMedia(
        "level-" + LevelIndex.idOf(source),
        stamps.ofLevelAround(source.path()) + stamps.ofLevelAround(level.script().path()),
        isShown,
        () -> parts.level(level, namesOf(level.script()), isShown));
    if (folder.knows(INDEX)) {
      addIndex();
    }
    return log.finish(Optional.of(root.resolve(ScriptProject.projectFileOf(level.script()))));
  }

  /** Makes a level the one that its script's executable plays when it is not told of another. */
  public void makeFirst(GameFile source) throws IOException {
    String program = ScriptProject.nameOf(LevelFile.read(game, source).script());
    byte[] note = (LevelIndex.idOf(source) + "\n").getBytes(UTF_8);
    folder.put("first-" + program, "", Map.of("levels/" + program + ".first.txt", note));
  }

  /** Adds the list of levels, and gives the project file of a program that only offers them. */
  public Path addChooser() throws IOException {
    addIndex();
    add(
        "chooser",
        "",
        () -> Map.of(CHOOSER, BundledText.read(BuildProject.class, CHOOSER).getBytes(UTF_8)));
    return root.resolve(CHOOSER);
  }

  @Override
  public void close() throws IOException {
    folder.close();
  }

  private boolean addScript(GameFile script, DiagnosticLog log) throws IOException {
    String part = "script-" + ScriptProject.nameOf(script);
    String home = root.toRealPath().toString();
    String stamp = new Fingerprint().add(home).add(stamps.ofLevelAround(script.path())).toString();
    if (folder.has(part, stamp)) {
      return true;
    }
    Optional<ScriptProject> migrated = log.take(ScriptProject.migrate(script));
    if (migrated.isPresent()) {
      folder.put(part, stamp, migrated.get().files(folder::read, home));
    }
    return migrated.isPresent();
  }

  private byte[] namesOf(GameFile script) throws IOException {
    return folder.read(ScriptProject.namesFileOf(script)).orElseThrow();
  }

  private void addIndex() throws IOException {
    add(INDEX, stamps.ofAllLevels(), () -> LevelIndex.of(readableLevels()));
  }

  /** One damaged level must not keep the player from the others. */
  private List<LevelFile> readableLevels() throws IOException {
    List<LevelFile> levels = new ArrayList<>();
    for (GameFile source : game.levels()) {
      try {
        levels.add(LevelFile.read(game, source));
      } catch (GameFileException damaged) {
        warnings.accept("a level is left out: " + damaged.getMessage());
      }
    }
    if (levels.isEmpty()) {
      throw game.game().damaged("it holds no level that can be played");
    }
    return levels;
  }

  /** A part with its pictures also serves a run that needs none. */
  private void addMedia(String part, String stamp, boolean isShown, Conversion conversion)
      throws IOException {
    if (!folder.has(part, stamp + SHOWN)) {
      add(part, isShown ? stamp + SHOWN : stamp, conversion);
    }
  }

  private void add(String part, String stamp, Conversion conversion) throws IOException {
    if (!folder.has(part, stamp)) {
      folder.put(part, stamp, conversion.files());
    }
  }
}
