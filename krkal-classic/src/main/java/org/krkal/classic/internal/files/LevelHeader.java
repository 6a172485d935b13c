package org.krkal.classic.internal.files;

import static org.krkal.classic.internal.files.GameFileException.quote;

import com.google.common.collect.ImmutableMap;
import java.util.Comparator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What the menu knows of a level, from its small file {@code !level.info}.
 *
 * @param name the folder's name without version and extension
 * @param version such as {@code 0123_4567_89AB_CDEF}; it identifies the level
 * @param titles by language code
 * @param author empty if the level names none
 */
public record LevelHeader(
    GameFile folder,
    String name,
    String version,
    ImmutableMap<String, String> titles,
    String author,
    double difficulty,
    int tags) {
  private static final Pattern FOLDER_NAME =
      Pattern.compile("(?is)(.*)_((?:[0-9A-F]{4}_){3}[0-9A-F]{4})\\.lv");
  private static final Pattern NUMBERED = Pattern.compile("\\([0-9]");
  private static final int SKIPPABLE = 512;

  /** The three rows of levels, each of which opens on its own. */
  public enum Series {
    NUMBERED,
    PUZZLES,
    OTHERS
  }

  /** Whether {@code file} is named as a level's folder is. */
  public static boolean isLevel(GameFile file) {
    return file.hasSuffix(".lv");
  }

  /** Reads the header of the level in {@code folder}. */
  public static LevelHeader read(GameFile folder) throws GameFileException {
    Matcher named = FOLDER_NAME.matcher(folder.name());
    if (!named.matches()) {
      throw folder.damaged("a level's folder must be named like Title_0123_4567_89AB_CDEF.lv");
    }
    Register info = folder.get("!level.info").register("KRKAL LEVEL I");
    ImmutableMap.Builder<String, String> titles = ImmutableMap.builder();
    for (Key title : info.keysOf("LocalNames").reverse()) {
      titles.put(title.name(), title.text());
    }
    return new LevelHeader(
        folder,
        named.group(1),
        requireVersion(info, named.group(2)),
        titles.buildKeepingLast(),
        info.textOr("Author", ""),
        info.find("Difficulty").isPresent() ? info.get("Difficulty").number() : 0,
        info.integerOr("Tags", 0));
  }

  /** The order of the menu for a player of {@code language}. */
  public static Comparator<LevelHeader> order(String language) {
    return Comparator.comparingDouble(LevelHeader::difficulty)
        .thenComparing(level -> level.title(language), String.CASE_INSENSITIVE_ORDER);
  }

  /** Its title in {@code language}, such as "cs", else in English, else its name. */
  public String title(String language) {
    String title = titles.containsKey(language) ? titles.get(language) : titles.get("en");
    return title == null ? name : title;
  }

  /** The series that it belongs to. */
  public Series series() {
    if (NUMBERED.matcher(name).lookingAt()) {
      return Series.NUMBERED;
    }
    return name.startsWith("(p") ? Series.PUZZLES : Series.OTHERS;
  }

  /** Whether it does not count towards the three unfinished levels that a series offers. */
  public boolean isSkippable() {
    return (tags & SKIPPABLE) != 0;
  }

  static String requireVersion(Register register, String version) throws GameFileException {
    Key stored = register.get("LVersion");
    if (!stored.text().equalsIgnoreCase(version)) {
      throw stored.damaged(
          "the version " + quote(stored.text()) + " is not the folder's, " + version);
    }
    return stored.text();
  }
}
