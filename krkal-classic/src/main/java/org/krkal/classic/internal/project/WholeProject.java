package org.krkal.classic.internal.project;

import static java.util.Comparator.comparing;
import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableListMultimap;
import com.google.common.collect.ImmutableSortedMap;
import com.google.common.collect.Multimaps;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.krkal.classic.internal.files.GameFile;
import org.krkal.classic.internal.files.GameFolder;
import org.krkal.classic.internal.files.LevelFile;
import org.krkal.lexer.diag.DiagnosticLog;
import org.krkal.lexer.diag.Outcome;

/** Converts levels, with all that they need, to a project that stands alone. */
public final class WholeProject {
  private WholeProject() {}

  /** The content of each file by its relative path, unless a script has errors. */
  public static Outcome<Optional<ImmutableSortedMap<String, byte[]>>> of(
      GameFolder game, List<GameFile> levelFolders, Consumer<String> warnings) throws IOException {
    List<LevelFile> levels = new ArrayList<>();
    for (GameFile folder : levelFolders) {
      levels.add(LevelFile.read(game, folder));
    }
    Parts parts = new Parts(game, warnings);
    Map<String, byte[]> files = new TreeMap<>(LevelIndex.of(levels));
    DiagnosticLog log = new DiagnosticLog();
    for (List<LevelFile> group : byScript(levels)) {
      GameFile script = group.get(0).script();
      Optional<ScriptProject> migrated = log.take(ScriptProject.migrate(script));
      if (migrated.isEmpty()) {
        return log.finish(Optional.empty());
      }
      files.putAll(migrated.get().files(path -> Optional.ofNullable(files.get(path)), "."));
      byte[] names = requireNonNull(files.get(ScriptProject.namesFileOf(script)));
      for (LevelFile level : group) {
        files.putAll(parts.level(level, names, true));
      }
    }
    files.putAll(parts.common(true));
    return log.finish(Optional.of(ImmutableSortedMap.copyOf(files)));
  }

  /** The script with the most levels comes first, so that its components get the plain names. */
  private static List<List<LevelFile>> byScript(List<LevelFile> levels) {
    ImmutableListMultimap<String, LevelFile> groups =
        Multimaps.index(levels, level -> ScriptProject.nameOf(level.script()));
    return Multimaps.asMap(groups).values().stream()
        .sorted(comparing(group -> -group.size()))
        .toList();
  }
}
