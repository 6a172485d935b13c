package org.krkal.classic.internal.sound;

import static org.krkal.classic.internal.files.GameFileException.quote;

import com.google.common.collect.ImmutableMap;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.krkal.classic.internal.assets.ConvertedFiles;
import org.krkal.classic.internal.assets.ConvertedNames;
import org.krkal.classic.internal.files.ByteReader;
import org.krkal.classic.internal.files.GameFile;
import org.krkal.classic.internal.files.GameFileException;
import org.krkal.classic.internal.files.GameFolder;

/** Converts the sounds that Data/sound.cfg gives names to. */
public final class Sounds {
  private static final String HEADER = "krkal-sounds 1";
  private static final Pattern ENTRY =
      Pattern.compile("([^\\s=]++)\\s*+=\\s*+\"([^\"]*+)\"\\s*+(?://.*+)?");
  private static final ImmutableMap<Integer, String> EXTENSIONS =
      ImmutableMap.of(1, "wav", 2, "ogg", 4, "mp3");

  private Sounds() {}

  /** Adds the sounds, and the list of their names as the text at {@code path}. */
  public static void convert(GameFolder game, String path, ConvertedFiles converted) {
    List<String> lines = new ArrayList<>(List.of(HEADER));
    try {
      Optional<GameFile> list = game.find("$DATA$/sound.cfg", game.top());
      if (list.isPresent()) {
        lines.addAll(convertAll(game, list.get(), converted));
      }
    } catch (GameFileException e) {
      converted.leaveOut(e);
    }
    converted.addText(path, lines);
  }

  private static List<String> convertAll(GameFolder game, GameFile list, ConvertedFiles converted)
      throws GameFileException {
    List<String> entries = new ArrayList<>();
    Iterator<String> lines = list.text().lines().iterator();
    for (int number = 1; lines.hasNext(); number++) {
      String line = lines.next().strip();
      if (line.isEmpty() || line.startsWith("//")) {
        continue;
      }
      Matcher entry = ENTRY.matcher(line);
      if (!entry.matches()) {
        String cause = "expected NAME = \"PATH\", but found " + quote(line);
        converted.leaveOut(new GameFileException(list.toString(), "line " + number, cause));
        continue;
      }
      try {
        GameFile file = game.get(entry.group(2), list);
        String name = ConvertedNames.ofFile(file);
        converted.addAsset(name, () -> unwrap(file, name));
        entries.add("sound " + ConvertedNames.ofIdentifier(entry.group(1)) + " " + name);
      } catch (GameFileException e) {
        converted.leaveOut(e);
      }
    }
    return entries;
  }

  private static Map<String, byte[]> unwrap(GameFile file, String name) throws GameFileException {
    ByteReader reader = file.reader();
    if (!reader.skipIf("KRKALmusic")) {
      throw file.damaged("this is no sound of Krkal 2, or a damaged one");
    }
    int format = reader.i32();
    String extension = EXTENSIONS.get(format);
    if (extension == null) {
      throw file.damaged("its format, number " + format + ", is not WAV, Ogg or MP3");
    }
    return Map.of("sounds/" + name + "." + extension, reader.bytes(reader.remaining()));
  }
}
