package org.krkal.classic.internal.project;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Comparator.comparing;
import static java.util.stream.Collectors.joining;

import com.google.common.base.CharMatcher;
import com.google.common.collect.ImmutableMap;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.krkal.classic.internal.files.GameFile;
import org.krkal.classic.internal.files.LevelFile;
import org.krkal.classic.internal.files.LevelHeader;

/** The names of levels in a project, and the lists of them that the chooser reads. */
public final class LevelIndex {
  /** The list that every migrated project of Krkal 2 has. */
  public static final String IN_ENGLISH = "levels/index.en.txt";

  private static final String IN_CZECH = "levels/index.cs.txt";
  private static final String HEADING = "krkal2 levels 1\n";
  private static final int VERSION_LENGTH = "0123_4567_89AB_CDEF".length();

  private LevelIndex() {}

  /** A name for the level in {@code folder} that suits every file system and shell. */
  public static String idOf(GameFile folder) {
    String name = folder.name().substring(0, folder.name().length() - ".lv".length());
    int versionStart = Math.max(0, name.length() - VERSION_LENGTH);
    String title =
        Normalizer.normalize(name.substring(0, versionStart), Normalizer.Form.NFD)
            .replaceAll("[\\p{M}'’]", "")
            .replaceAll("[^A-Za-z0-9]+", "-");
    String version = name.substring(versionStart).toUpperCase(Locale.ROOT);
    return CharMatcher.is('-').trimFrom(title) + "_" + version.replaceAll("[^0-9A-Z]", "_");
  }

  /** The folder of a level's converted files. */
  static String folderOf(GameFile folder) {
    return "levels/" + idOf(folder);
  }

  /** The list in each language. */
  static ImmutableMap<String, byte[]> of(List<LevelFile> levels) {
    return ImmutableMap.of(IN_ENGLISH, list(levels, "en"), IN_CZECH, list(levels, "cs"));
  }

  private static byte[] list(List<LevelFile> levels, String language) {
    return levels.stream()
        .sorted(
            comparing(
                LevelFile::header,
                comparing(LevelHeader::series).thenComparing(LevelHeader.order(language))))
        .map(level -> line(level, language))
        .collect(joining("", HEADING, ""))
        .getBytes(UTF_8);
  }

  private static String line(LevelFile level, String language) {
    LevelHeader header = level.header();
    String series =
        switch (header.series()) {
          case NUMBERED -> "0";
          case PUZZLES -> "1";
          case OTHERS -> "2";
        };
    return Stream.of(
            idOf(header.folder()),
            ScriptProject.nameOf(level.script()),
            series,
            header.isSkippable() ? "1" : "0",
            header.title(language),
            header.author())
        .map(field -> CharMatcher.javaIsoControl().replaceFrom(field, ' '))
        .collect(joining("\t", "", "\n"));
  }
}
